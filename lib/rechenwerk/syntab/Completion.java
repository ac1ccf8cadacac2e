package rechenwerk.syntab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rechenwerk.core.Terminal;
import rechenwerk.syntab.Observer.Step;

/** The names, keywords and labels that the tables allow at the end of an unfinished line. */
final class Completion {
  private final Decoder decoder;
  private int lastMatch = OperandTable.NULL;

  private Completion(Tables tables) {
    decoder =
        new Decoder(
            tables, (step, element, start) -> lastMatch = step == Step.MATCH ? element : lastMatch);
  }

  /** All that may stand in the place of the line's last piece, whatever that piece is. */
  static Terminal.Choices of(Tables tables, String line) {
    Buffer buffer = new Buffer(tables.classes());
    buffer.fill(line);
    int start = buffer.skipBlanks(0);
    if (buffer.endOfOperand(start) >= line.length()) {
      return new Terminal.Choices(start, tables.names().stream().map(Name::text).toList());
    }
    while (buffer.endOfOperand(start) < line.length()) {
      start = buffer.skipSeparation(buffer.endOfOperand(start));
    }
    return new Terminal.Choices(start, new Completion(tables).after(line.substring(0, start)));
  }

  private List<String> after(String finished) {
    Verdict verdict = decoder.start(finished);
    while (verdict == Verdict.INTERRUPTED) {
      verdict = decoder.resume();
    }
    if (verdict != Verdict.COMPLETE && verdict != Verdict.MISSING) {
      return List.of();
    }
    // The two differ where the end of the line has made the last operand hand over its value.
    Set<String> choices = new LinkedHashSet<>();
    collect(lastMatch < 0 ? 0 : decoder.command().table().next(lastMatch), choices);
    collect(decoder.resumeAt(), choices);
    return List.copyOf(choices);
  }

  private void collect(int first, Set<String> choices) {
    OperandTable table = decoder.command().table();
    for (int element = first; element >= 0; element = table.withoutReading(element)) {
      if (!table.isLimiter(element)) {
        choices.addAll(beginnings(table.description(element)));
      }
    }
  }

  private static List<String> beginnings(Description operand) {
    List<String> keywords = operand.keywords().stream().map(Name::typed).toList();
    List<String> labels = operand.labels().stream().map(Name::typed).toList();
    if (labels.isEmpty() || keywords.isEmpty()) {
      return labels.isEmpty() ? keywords : labels;
    }
    return labels.stream().flatMap(label -> keywords.stream().map(label::concat)).toList();
  }
}
