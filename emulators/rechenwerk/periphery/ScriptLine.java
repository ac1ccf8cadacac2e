package rechenwerk.periphery;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** The words of one line of a plant script. A mistake is thrown as an {@link Abort} at its word. */
final class ScriptLine {
  private static final Pattern WORD = Pattern.compile("[^\\s,;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})");
  private static final long LONGEST = 10_000 * Times.DAY;

  private enum Unit {
    HRS(Times.HOUR),
    MIN(Times.MINUTE),
    SEC(Times.SECOND);

    private final BigDecimal microseconds;

    Unit(long microseconds) {
      this.microseconds = BigDecimal.valueOf(microseconds);
    }
  }

  private record Word(String text, int offset) {}

  private final SourceLine line;
  private final List<Word> words = new ArrayList<>();
  private int next;

  ScriptLine(SourceLine line) {
    this.line = line;
    int comment = line.text().indexOf('#');
    String text = Values.folded(comment < 0 ? line.text() : line.text().substring(0, comment));
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(new Word(word.group(), word.start()));
    }
  }

  boolean atEnd() {
    return next >= words.size();
  }

  /** The next word, or an empty one at the end. */
  String peek() {
    return atEnd() ? "" : words.get(next).text();
  }

  /** Takes the next word if it is this one. */
  boolean accept(String keyword) {
    boolean found = peek().equals(keyword);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String keyword) {
    if (!accept(keyword)) {
      throw expected(keyword);
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  String take(String what) {
    if (atEnd()) {
      throw expected(what);
    }
    return words.get(next++).text();
  }

  BigDecimal number() {
    if (!atNumber()) {
      throw expected("a number of at most 9 digits before and after the point");
    }
    return new BigDecimal(take("a number"));
  }

  /** A time of day, in microseconds after midnight. */
  long clock() {
    int seconds =
        Times.parseClock(peek()).orElseThrow(() -> expected("a time of day such as 12:00:00"));
    next++;
    return seconds * Times.SECOND;
  }

  /** A duration such as {@code 1 MIN 2.5 SEC}, in microseconds. {@code SEC} alone is one second. */
  long duration() {
    BigDecimal total = BigDecimal.ZERO;
    int first = next;
    for (Unit unit : Unit.values()) {
      if (next == first && accept(unit.name())) {
        return unit.microseconds.longValue();
      }
      if (atNumber() && next + 1 < words.size() && words.get(next + 1).text().equals(unit.name())) {
        total = total.add(notNegative(number()).multiply(unit.microseconds));
        next++;
      }
    }
    if (next == first) {
      throw expected("a duration such as 1 MIN 30 SEC");
    }
    if (total.compareTo(BigDecimal.valueOf(LONGEST)) > 0) {
      throw mistake("a duration has at most " + Limits.format(LONGEST / Times.DAY) + " days");
    }
    return total.longValue();
  }

  /** A duration that can be divided by. */
  long period() {
    long period = duration();
    if (period == 0) {
      throw mistake("this duration must be at least a microsecond");
    }
    return period;
  }

  /** An error at the word that was taken last. */
  Abort mistake(String message) {
    return errorAt(words.get(next - 1).offset(), message);
  }

  /** An error at the next word. */
  Abort expected(String what) {
    if (atEnd()) {
      Word last = words.get(words.size() - 1);
      return errorAt(last.offset() + last.text().length(), "expected " + what);
    }
    String message =
        SourceText.typographicQuoteAdvice(peek().charAt(0))
            .orElse("expected " + what + ", not " + Diagnostic.quote(peek()));
    return errorAt(words.get(next).offset(), message);
  }

  private BigDecimal notNegative(BigDecimal number) {
    if (number.signum() < 0) {
      throw mistake("a duration cannot be negative");
    }
    return number;
  }

  private boolean atNumber() {
    return NUMBER.matcher(peek()).matches();
  }

  private Abort errorAt(int offset, String message) {
    return new Abort(line.error(line.text().codePointCount(0, offset) + 1, message));
  }
}
