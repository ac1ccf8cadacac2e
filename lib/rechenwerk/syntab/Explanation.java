package rechenwerk.syntab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceText;
import rechenwerk.syntab.CharacterClasses.Kind;

/** Puts into words why the decoder has stopped, and what the tables would have taken there. */
final class Explanation {
  private static final int MOST_LISTED = 12;

  private final Decoder decoder;
  private final Buffer buffer;

  private Explanation(Decoder decoder) {
    this.decoder = decoder;
    this.buffer = decoder.buffer();
  }

  static Refusal of(Decoder decoder) {
    String line = decoder.buffer().text();
    int column = decoder.buffer().columnOf(decoder.position());
    return new Refusal(decoder.code(), line, column, new Explanation(decoder).message());
  }

  private String message() {
    return switch (decoder.verdict()) {
      case UNKNOWN_NAME -> "unknown command " + found() + "; " + commandNames();
      case LINE_TOO_LONG ->
          "the line is past the limit of " + Limits.format(Buffer.CAPACITY) + " characters";
      case DOUBLE_SEPARATOR -> "two separators with nothing between them; expected " + expected();
      case MISSING -> "the line ends too early; expected " + expected();
      case SURPLUS, WRONG_OPERAND -> wrongOperand();
      case NUMBER_TOO_LARGE ->
          "the number for "
              + decoder.culprit().name()
              + " does not fit a word; the largest is "
              + Buffer.LARGEST_NUMBER;
      case WORD_TOO_LONG ->
          "the word for "
              + decoder.culprit().name()
              + " is too long; it may have "
              + decoder.culprit().extent()
              + " characters";
      case UNCLOSED_STRING ->
          "the string for "
              + decoder.culprit().name()
              + " is not closed; end it with the character that begins it";
      case COMPLETE, INTERRUPTED -> throw new IllegalStateException("nothing is wrong");
    };
  }

  /** A label that is right tells which operand was meant, so the others are of no interest. */
  private String wrongOperand() {
    OperandTable table = decoder.command().table();
    int start = decoder.position();
    int labelEnd = buffer.endOfWord(start);
    List<String> meant =
        IntStream.iterate(decoder.resumeAt(), element -> element >= 0, table::alternative)
            .filter(element -> table.type(element) == OperandTable.EXTENDED)
            .mapToObj(table::description)
            .filter(operand -> labelEnd != Buffer.NONE && operand.hasLabel(buffer, start, labelEnd))
            .flatMap(operand -> forms(operand).stream())
            .distinct()
            .toList();
    if (meant.isEmpty()) {
      return "expected " + expected() + ", not " + found() + quoteAdvice();
    }
    String advice =
        buffer.endsOperand(labelEnd + 1) ? "; the value must touch its label" : quoteAdvice();
    return "expected " + listed(meant, " or ") + ", not " + found() + advice;
  }

  private String faultyText() {
    return buffer.text().substring(decoder.position(), buffer.endOfOperand(decoder.position()));
  }

  private String found() {
    return Diagnostic.quote(faultyText());
  }

  private String quoteAdvice() {
    return faultyText()
        .chars()
        .mapToObj(SourceText::typographicQuoteAdvice)
        .flatMap(Optional::stream)
        .findFirst()
        .map(advice -> "; " + advice)
        .orElse("");
  }

  private String commandNames() {
    List<String> names = decoder.tables().names().stream().map(Name::text).toList();
    return (names.size() == 1 ? "there is only " : "there are ") + listed(names, " and ");
  }

  private String expected() {
    OperandTable table = decoder.command().table();
    Set<String> choices = new LinkedHashSet<>();
    boolean mayEnd = false;
    for (int element = decoder.resumeAt(); element >= 0; element = table.withoutReading(element)) {
      if (table.isLimiter(element)) {
        mayEnd = true;
      } else {
        choices.addAll(forms(table.description(element)));
      }
    }
    if (mayEnd) {
      choices.add("the end of the line");
    }
    return listed(List.copyOf(choices), " or ");
  }

  private List<String> forms(Description operand) {
    List<String> labels = operand.labels().stream().map(Name::typed).toList();
    List<String> keywords = operand.keywords().stream().map(Name::typed).toList();
    if (operand.type() == ValueType.KENNWORT) {
      return labels.isEmpty() ? keywords : keywords.stream().map(labels.get(0)::concat).toList();
    }
    String value =
        operand.type().phrase() + (operand.type() == ValueType.ZFOLGE ? stringForm() : "");
    return List.of(
        labels.isEmpty() ? value + " for " + operand.name() : labels.get(0) + " with " + value);
  }

  private String stringForm() {
    String delimiters = decoder.tables().classes().members(Kind.DELIMITER);
    String delimiter = delimiters.contains("/") ? "/" : delimiters.substring(0, 1);
    return " such as " + delimiter + "text" + delimiter;
  }

  private static String listed(List<String> items, String conjunction) {
    if (items.size() > MOST_LISTED) {
      return String.join(", ", items.subList(0, MOST_LISTED)) + conjunction + "others";
    }
    if (items.size() < 2) {
      return items.isEmpty() ? "nothing" : items.get(0);
    }
    return String.join(", ", items.subList(0, items.size() - 1))
        + conjunction
        + items.get(items.size() - 1);
  }
}
