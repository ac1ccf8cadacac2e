package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.process.Mode;

/** The cells of one value. */
record Literal(List<Long> cells) {
  private static final Pattern INT = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(E[+-]?\\d{1,4})?");
  private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):([0-5]?\\d):([0-5]?\\d)");
  private static final Pattern HOURS = Pattern.compile("-?(\\d{1,9})HRS");
  private static final Pattern MINUTES = Pattern.compile("-?(\\d{1,9})MIN");
  private static final Pattern SECONDS = Pattern.compile("-?(\\d{1,9}(?:\\.\\d)?)SEC");
  private static final Pattern BITS = Pattern.compile("'([01]+)'B1");
  private static final Pattern TEXT = Pattern.compile("'(.+)'");
  private static final Pattern CHARACTER = Pattern.compile("#(\\d{1,7})#|.");
  private static final int SIXTY = 60;
  private static final int TENTHS = 10;

  static Literal of(long cell) {
    return new Literal(List.of(cell));
  }

  /** What a variable holds that was given no value. */
  static Literal initial(Mode mode) {
    return new Literal(Collections.nCopies(mode.size(), mode.is(Mode.Kind.CHAR) ? ' ' : 0L));
  }

  /** Reads {@code A value} or {@code E size}. */
  static Literal read(Words words, Mode mode) {
    if (mode.is(Mode.Kind.INT) && words.accept("E")) {
      return integer(words, Modes.readSize(words));
    }
    words.expect("A");
    return switch (mode.kind()) {
      case INT -> integer(words, Long.parseLong(words.expect(INT, "a whole number").group()));
      case SEMA, ITRP -> of(words.number(0, Mode.MAX_INT));
      case REAL -> real(words);
      case CLO -> clock(words);
      case DUR -> duration(words);
      case BIT -> bits(words, mode);
      case CHAR -> text(words, mode);
      default -> throw words.rejectLast(mode + " has no values; leave it out");
    };
  }

  private static Literal integer(Words words, long number) {
    if (number < Mode.MIN_INT || number > Mode.MAX_INT) {
      throw words.rejectLast("an INT is within " + Mode.MIN_INT + " to " + Mode.MAX_INT);
    }
    return of(number);
  }

  private static Literal real(Words words) {
    double number = Double.parseDouble(words.expect(REAL, "a number such as 1.5E-3").group());
    if (Double.isInfinite(number)) {
      throw words.rejectLast("the number is too large for a REAL");
    }
    return of(Double.doubleToRawLongBits(number));
  }

  private static Literal clock(Words words) {
    Matcher parts = words.expect(CLOCK, "a clock from 0:0:0 to 23:59:59");
    long seconds = 0;
    for (int part = 1; part <= parts.groupCount(); part++) {
      seconds = seconds * SIXTY + Long.parseLong(parts.group(part));
    }
    return of(seconds);
  }

  private static Literal duration(Words words) {
    List<Pattern> units = List.of(HOURS, MINUTES, SECONDS);
    if (units.stream().noneMatch(unit -> unit.matcher(words.peek()).matches())) {
      throw words.expected("a duration such as 1HRS 5MIN 2.5SEC");
    }
    int sign = words.peek().startsWith("-") ? -1 : 1;
    long tenths = 0;
    for (Pattern unit : units) {
      String count = words.accept(unit).map(part -> part.group(1)).orElse("0");
      tenths = tenths * SIXTY + Math.round(Double.parseDouble(count) * TENTHS);
      if (words.peek().startsWith("-") && !count.equals("0")) {
        throw words.expected("a sign only before the whole duration");
      }
    }
    if (tenths > Integer.MAX_VALUE) {
      throw words.rejectLast("a duration is at most 59,652 hours");
    }
    return of(sign * tenths);
  }

  private static Literal bits(Words words, Mode mode) {
    String digits = words.expect(BITS, "bits such as '101'B1").group(1);
    requireLength(words, mode, digits.length());
    return of(Long.parseLong(digits, 2));
  }

  private static Literal text(Words words, Mode mode) {
    String spelling = words.expect(TEXT, "a text such as 'A_B', with _ for a blank").group(1);
    List<Long> cells = new ArrayList<>();
    Matcher character = CHARACTER.matcher(spelling);
    while (character.find()) {
      cells.add((long) characterOf(words, character));
    }
    requireLength(words, mode, cells.size());
    return new Literal(cells);
  }

  private static int characterOf(Words words, Matcher character) {
    if (character.group(1) != null) {
      int code = Integer.parseInt(character.group(1));
      boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
      if (code > Character.MAX_CODE_POINT || surrogate) {
        throw words.rejectLast("no character has the code " + code);
      }
      return code;
    }
    int code = character.group().codePointAt(0);
    if (code != '_' && !CimicLine.isPlain(code)) {
      throw words.rejectLast("in a text, write #" + code + "# for " + character.group());
    }
    return code == '_' ? ' ' : code;
  }

  private static void requireLength(Words words, Mode mode, int length) {
    if (length != mode.length()) {
      throw words.rejectLast("the value has the length " + length + ", but the mode is " + mode);
    }
  }
}
