package rechenwerk.tas;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Stop;
import rechenwerk.tr440.Word;

/** What the program has asked for in case of an alarm (appendix 1, 3.5.4 and 3.5.7). */
final class AlarmHandler {
  private static final int WORDS_PER_LINE = 3;
  private static final List<Register> SAVED =
      List.of(Register.A, Register.Q, Register.D, Register.H);

  private final Processor processor;
  private final Frame.Linked frame;
  private final Set<Range> dumps = new LinkedHashSet<>();
  private Optional<Integer> continuation;

  /** Register U of the program when it named the continuation. */
  private long depth;

  AlarmHandler(Processor processor, Image image, Frame.Linked frame) {
    this.processor = processor;
    this.frame = frame;
    this.continuation = image.setting(Setting.Kind.ALARM).map(Long::intValue);
    this.depth = image.setting(Setting.Kind.UNTPR).orElseThrow();
  }

  void noteDump(Range range) {
    dumps.add(range);
  }

  void noteContinuation(int address) {
    continuation = Optional.of(address);
    // The call of IOC21 itself does not count.
    depth = processor.get(Register.U) - 1;
  }

  /** Where to go on, unless the alarm has struck at that very place, or no instruction is there. */
  Optional<Integer> continuationAfter(int culprit) {
    return continuation.filter(address -> address != culprit && holdsInstruction(address));
  }

  void dump(Log log) {
    for (Range range : dumps) {
      log.printWholeLine("DUMP " + range.first() + " BIS " + range.last());
      for (int index = 0; index < range.words(); index++) {
        int address = range.first() + 2 * index;
        if (processor.memory().access(address) == Memory.Access.UNMAPPED) {
          log.printWholeLine("ALARM IM ALARMPROGRAMM");
          return;
        }
        if (index % WORDS_PER_LINE == 0) {
          log.finishLine();
          log.print(Notation.address(address));
        }
        log.print("  " + Notation.word(processor.memory().read(address)));
      }
      log.finishLine();
    }
  }

  /** Tells the program what has happened: A the kind of alarm, Q its address, H the cellar. */
  void inform(Stop.Reason reason, int address) {
    boolean hasCellar = !frame.equals(Frame.Linked.ABSENT);
    int cellar = hasCellar ? frame.addressOf(Frame.Cell.ALARM_CELLAR) : 0;
    if (hasCellar) {
      for (int index = 0; index < SAVED.size(); index++) {
        processor.memory().write(cellar + 2 * index, Word.stored(processor.get(SAVED.get(index))));
      }
      long last = Word.ofHalves(Word.INSTRUCTIONS, (int) processor.get(Register.B), address);
      processor.memory().write(cellar + 2 * SAVED.size(), last);
    }
    processor.set(Register.A, Word.fixed(numberOf(reason)));
    processor.set(Register.Q, Word.fixed(address));
    processor.set(Register.D, Word.fixed(0));
    processor.set(Register.H, Word.fixed(cellar));
    if (reason == Stop.Reason.SUBROUTINE_ALARM) {
      // With U as it is, the program could not even call IOC12.
      processor.set(Register.U, depth);
    }
  }

  private boolean holdsInstruction(int address) {
    Memory memory = processor.memory();
    return memory.access(address) != Memory.Access.UNMAPPED
        && Word.type(memory.read(address)) == Word.INSTRUCTIONS;
  }

  private static int numberOf(Stop.Reason reason) {
    return switch (reason) {
      case ARITHMETIC_ALARM -> 1;
      case TYPE_ALARM -> 2;
      case SUBROUTINE_ALARM -> 3;
      case WRITE_PROTECTION, UNMAPPED_ADDRESS -> 4;
      default -> 5;
    };
  }
}
