package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.SourceLine;
import rechenwerk.stage2.ProcessorFunction.Destination;
import rechenwerk.stage2.ProcessorFunction.Relation;
import rechenwerk.stage2.Step.Piece;

/**
 * Compiles one code body. Most functions swallow the element after them (2.3.1.3). That is settled
 * here, once: a swallowed element, usually the end of the line, leaves no instruction.
 */
final class BodyCompiler {
  private static final int STEP_BYTES = 96;

  private final List<SourceLine> lines;
  private final int placeholders;
  private final Flags flags;
  private final Dialect dialect;
  private final Storage storage;

  private final Map<Integer, Integer> symbolSlots = new HashMap<>();

  private int lineIndex;
  private List<Element> elements;
  private int cursor;

  /** A compiler for the body of a template with this many placeholders. */
  BodyCompiler(List<SourceLine> lines, int placeholders, Flags flags, Run run) {
    this.lines = lines;
    this.placeholders = placeholders;
    this.flags = flags;
    this.dialect = run.dialect();
    this.storage = run.storage();
  }

  /** Compiles the lines, and the line that closes the definition as the return. */
  Body compile(SourceLine closing) {
    // From the last line to the first, since each step points to those after it.
    Step following = new Step(List.of(), new ProcessorFunction.Return(), closing, 1);
    for (lineIndex = lines.size() - 1; lineIndex >= 0; lineIndex--) {
      following = compileLine(following);
    }
    return new Body(following, symbolSlots.size());
  }

  private Step compileLine(Step nextLine) {
    elements = elementsOf(lineIndex);
    cursor = 0;
    List<Step> steps = new ArrayList<>();
    while (cursor < elements.size()) {
      storage.take(STEP_BYTES);
      List<Piece> text = pieces();
      Element element = elements.get(cursor++);
      steps.add(new Step(text, instruction(element), lines.get(lineIndex), element.column()));
    }
    for (int index = 0; index < steps.size(); index++) {
      steps.get(index).link(index + 1 < steps.size() ? steps.get(index + 1) : nextLine, nextLine);
    }
    return steps.get(0);
  }

  private List<Element> elementsOf(int index) {
    return Element.split(Text.of(lines.get(index).text()), flags);
  }

  private Instruction instruction(Element element) {
    return switch (element.type()) {
      case END_OF_LINE -> new Instruction.EndOfLine();
      case CONVERSION -> conversion(element);
      case FUNCTION -> function(element);
      default -> invalid(element, "is incomplete; to print the escape character, double it");
    };
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    while (true) {
      Text characters = characters();
      int parameter = copiedParameter(elements.get(cursor));
      if (!characters.isEmpty() || parameter != Piece.NO_PARAMETER) {
        storage.take(STEP_BYTES);
        pieces.add(new Piece(characters, parameter));
      }
      if (parameter == Piece.NO_PARAMETER) {
        return pieces;
      }
      cursor++;
    }
  }

  /** The parameter that the element copies, if the template makes sure that it is defined. */
  private int copiedParameter(Element element) {
    boolean copies = element.type() == Element.Type.CONVERSION && element.last() == flags.zero();
    int parameter = copies ? flags.valueOf(element.spelling().at(1)) : Piece.NO_PARAMETER;
    return parameter <= placeholders ? parameter : Piece.NO_PARAMETER;
  }

  private Text characters() {
    StringBuilder run = new StringBuilder();
    while (elements.get(cursor).type() == Element.Type.CHARACTER) {
      run.appendCodePoint(elements.get(cursor++).last());
    }
    return Text.of(run.toString());
  }

  private Instruction conversion(Element element) {
    int parameter = flags.valueOf(element.spelling().at(1));
    if (parameter == 0) {
      symbolSlots.putIfAbsent(element.last(), symbolSlots.size());
      return new Conversion.GeneratedSymbol(symbolSlots.get(element.last()));
    }
    return switch (flags.valueOf(element.last())) {
      case 0 -> new Conversion.Copy(parameter);
      case 1 -> new Conversion.Fetch(parameter);
      case 2 -> new Conversion.FetchOrDefine(parameter);
      case 3 -> new Conversion.BreakCharacter(parameter);
      case 4 -> new Conversion.Value(parameter);
      case 5 -> new Conversion.Length(parameter);
      case 6 -> swallowing(new Conversion.Replace(parameter));
      case 7 -> new Conversion.Iterate(parameter, breakCharacters());
      case 8 -> new Conversion.CharacterCode(parameter);
      default -> invalid(element, "is no conversion; they are numbered 0 to 8");
    };
  }

  private Text breakCharacters() {
    Text breaks = characters();
    cursor = elements.size();
    return breaks;
  }

  private Instruction function(Element element) {
    return switch (flags.valueOf(element.last())) {
      case 0 -> new ProcessorFunction.Stop();
      case 1 -> output();
      case 2 -> new ProcessorFunction.Transfer(destination());
      case 3 -> swallowing(new ProcessorFunction.Store());
      case 4 -> swallowing(new ProcessorFunction.Skip());
      case 5, 6 -> swallowing(comparison(element));
      case 7 -> swallowing(new ProcessorFunction.Repeat());
      case 8 -> swallowing(new ProcessorFunction.NextTurn());
      case 9 -> new ProcessorFunction.Return();
      default -> swallowing(unknownFunction(element));
    };
  }

  private Instruction output() {
    Element next = elements.get(cursor);
    if (dialect.allowsCommentAfterOutput()
        && !next.endsLine()
        && channelOf(next) == Channels.NONE) {
      cursor = elements.size() - 1;
    }
    Destination destination = destination();
    return new ProcessorFunction.Output(destination, format());
  }

  /** A channel digit, then any character to rewind; both may be left out (2.3.2.6 b, c). */
  private Destination destination() {
    Element channel = elements.get(cursor++);
    if (channel.endsLine()) {
      return new Destination(Channels.PUNCH, false);
    }
    boolean rewind = !elements.get(cursor++).endsLine();
    if (rewind) {
      cursor++;
    }
    return new Destination(channelOf(channel), rewind);
  }

  private int channelOf(Element element) {
    boolean digit = element.type() == Element.Type.CHARACTER && flags.isDigit(element.last());
    return digit ? flags.valueOf(element.last()) : Channels.NONE;
  }

  private Optional<Format> format() {
    boolean inThisLine = cursor < elements.size();
    if (!inThisLine && lineIndex + 1 == lines.size()) {
      return Optional.empty();
    }
    List<Element> pattern =
        inThisLine ? elements.subList(cursor, elements.size()) : elementsOf(lineIndex + 1);
    Format format = new Format(pattern, flags);
    storage.take((long) Integer.BYTES * format.width());
    return Optional.of(format);
  }

  private Instruction comparison(Element function) {
    if (elements.get(cursor).type() != Element.Type.CHARACTER) {
      return invalid(function, "needs a condition, such as 0 for equal or 1 for unequal");
    }
    int condition = elements.get(cursor++).last();
    if (flags.valueOf(function.last()) == 5) {
      return new ProcessorFunction.CompareStrings(condition == flags.zero());
    }
    return new ProcessorFunction.CompareValues(relation(condition));
  }

  private Relation relation(int condition) {
    if (condition == flags.zero()) {
      return Relation.EQUAL;
    }
    if (condition == flags.minus()) {
      return Relation.LESS;
    }
    return condition == flags.plus() ? Relation.GREATER : Relation.UNEQUAL;
  }

  private Instruction swallowing(Instruction instruction) {
    cursor++;
    return instruction;
  }

  private static Instruction unknownFunction(Element element) {
    if (element.last() == 'E' && element.spelling().at(1) == 'F') {
      return invalid(element, "reports an error here");
    }
    return invalid(element, "is no function; to print the escape character, double it");
  }

  private static Instruction invalid(Element element, String problem) {
    return new Instruction.Invalid(element.spelling().quoted() + " " + problem);
  }
}
