package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Columns;
import rechenwerk.core.Meter;
import rechenwerk.tas.Termination.Kind;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** Does what appendix 1 says of each entry. A register that returns nothing stays as it is. */
final class Services {
  /** In half words. The report leaves the amount to IOC0 (3.5.5). */
  private static final int WORKING_STORAGE = Memory.GROSSSEITE;

  private static final int THOUSAND = 1000;
  private static final int MILLISECOND_DIGITS = 3;

  private final Operator operator;
  private final Processor processor;
  private final Memory memory;
  private final Log log;
  private final Meter meter;
  private final Input input;
  private final Conversions conversions;
  private List<Integer> version = List.of();

  Services(Operator operator, Input input, Meter meter) {
    this.operator = operator;
    this.processor = operator.processor();
    this.memory = processor.memory();
    this.log = operator.log();
    this.meter = meter;
    this.input = input;
    this.conversions = new Conversions(processor);
  }

  void perform(Service service) {
    long accumulator = processor.get(Register.A);
    switch (service) {
      case IOC0 -> begin();
      case IOC1 -> provideWorkingStorage();
      case IOC2 -> provideStartRecord();
      case IOC3 -> read();
      case IOC4 -> operator.alarms().noteDump(Range.between(accumulator));
      case IOC5 -> printError(text());
      case IOC6 -> printOnOwnLine(text());
      case IOC7 -> printAndEndLine(text());
      case IOC8 -> log.newLine();
      case IOC9 -> log.print(text());
      case IOC10 -> log.print(conversions.decimal());
      case IOC11 -> conversions.numberToCharacters();
      case IOC12 -> throw end(Kind.NORMAL, "the program has ended");
      case IOC13 -> log.printOctad((int) accumulator & Octads.MASK);
      case IOC14 -> log.print(charactersOf(accumulator));
      case IOC15 -> log.newPage();
      case IOC16 -> input.list(log);
      case IOC17 -> throw endAbnormally();
      case IOC18 -> fill(Range.between(accumulator), Word.stored(processor.get(Register.Q)));
      case IOC19 -> log.setHeading(text());
      case IOC20 -> tellPositions();
      case IOC21 -> operator.alarms().noteContinuation(addressInA());
      case IOC22 -> printWordAtB();
      case KGZ -> conversions.numberToTetrads();
      case UMTZ -> conversions.tetradsToCharacters();
    }
  }

  /** The heading is read first, since it may lie in storage that is about to be cleared. */
  private void begin() {
    log.setHeading(addressInA() == 0 ? List.of() : text());
    version =
        charactersOf(processor.get(Register.Q)).stream()
            .filter(octad -> octad != Zentralcode.NIL)
            .toList();
    operator.loader().clearStorage(processor, meter);
    printTitle("START");
    log.finishLine();
    log.printHeading();
  }

  private Termination end(Kind kind, String message) {
    printTitle("ENDE");
    long milliseconds = processor.microseconds() / THOUSAND;
    String fraction = Columns.decimal(milliseconds % THOUSAND, MILLISECOND_DIGITS);
    log.print(" " + milliseconds / THOUSAND + "." + fraction + " SEK");
    return new Termination(kind, message);
  }

  private void printTitle(String word) {
    log.finishLine();
    log.print(word + " " + operator.image().name() + (version.isEmpty() ? "" : " "));
    log.print(version);
  }

  private Termination endAbnormally() {
    String message = "the program has ended itself with an error";
    if (Word.type(processor.get(Register.A)) == Word.TEXT) {
      log.discardLine();
      return new Termination(Kind.END_OF_JOB, message);
    }
    return abort(text(), message);
  }

  private Termination abort(List<Integer> text, String message) {
    printError(text);
    log.printWholeLine("ABBRUCH");
    return end(Kind.FAILURE, message);
  }

  private void provideWorkingStorage() {
    int start = Alignment.PAGE.from(operator.image().end());
    int end = Math.min(start + WORKING_STORAGE, Memory.SIZE);
    if (start >= end) {
      throw abort(Octads.of("ZU WENIG KERNSPEICHER."), "no memory is left; reserve less");
    }
    Range range = new Range(start, end - 2);
    if (memory.access(start) == Memory.Access.UNMAPPED) {
      memory.map(start, end, Memory.Access.WRITABLE);
      fill(range, Word.of(Word.TEXT, 0));
    }
    processor.set(Register.A, Word.ofHalves(Word.INSTRUCTIONS, range.last(), range.first()));
  }

  /** The report does not describe the record. Ours is the operator's name, as a text. */
  private void provideStartRecord() {
    int start = operator.frame().addressOf(Frame.Cell.START_RECORD);
    List<Integer> name = Octads.of(operator.image().name());
    int address = start;
    for (int index = 0; index < name.size(); index += Octads.PER_WORD) {
      memory.write(address, Octads.word(name, index));
      address += 2;
    }
    memory.write(address, Word.of(Word.INSTRUCTIONS, 0));
    processor.set(Register.A, Word.fixed(start));
  }

  private void read() {
    if (input.isEmpty()) {
      throw abort(
          Octads.of("KEINE DATEN VORHANDEN."),
          "there is no input; supply it on standard input, or with DATEN in a job");
    }
    long character = Word.fixed(input.nextOctad());
    processor.set(Register.A, character);
    processor.set(Register.H, character);
  }

  private void tellPositions() {
    processor.set(Register.A, Word.fixed(input.position()));
    processor.set(Register.Q, Word.fixed(input.lineNumber()));
    processor.set(Register.H, Word.fixed(log.column()));
  }

  private void printError(List<Integer> text) {
    log.finishLine();
    log.print("FEHLER: ");
    log.print(text);
  }

  private void printOnOwnLine(List<Integer> text) {
    log.finishLine();
    printAndEndLine(text);
  }

  private void printAndEndLine(List<Integer> text) {
    log.print(text);
    log.newLine();
  }

  private void printWordAtB() {
    int address = memory.readHalf(operator.frame().addressOf(Frame.Cell.SAVED_B));
    log.print(Notation.word(Word.loaded(memory.read(address))));
  }

  private void fill(Range range, long word) {
    for (int address = range.first(); address <= range.last(); address += 2) {
      meter.spend(1);
      memory.write(address, word);
    }
  }

  /** The text at the address in A, up to the character TE or a word that is not of type 3. */
  private List<Integer> text() {
    List<Integer> octads = new ArrayList<>();
    for (int address = addressInA(); ; address = Alignment.EVEN.from(address + 1)) {
      meter.spend(1);
      List<Integer> word = charactersOf(memory.read(address));
      if (word.isEmpty()) {
        return octads;
      }
      for (int octad : word.subList(address % 2 * Octads.PER_HALF, Octads.PER_WORD)) {
        if (octad == Zentralcode.END_OF_TEXT) {
          return octads;
        }
        octads.add(octad);
      }
    }
  }

  private int addressInA() {
    return Word.right(processor.get(Register.A)) % Memory.SIZE;
  }

  private static List<Integer> charactersOf(long word) {
    return Word.type(word) == Word.TEXT ? Octads.ofWord(word) : List.of();
  }
}
