package rechenwerk.cimic;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.process.Mode;
import rechenwerk.process.Mode.Kind;
import rechenwerk.process.Opcode;

/** Reads modes, and the sizes and offsets that are written with them. */
final class Modes {
  /** What SPACE can declare. */
  static final List<Kind> DECLARABLE = List.copyOf(EnumSet.range(Kind.INT, Kind.FILE));

  /** What the accumulator can hold. */
  static final List<Kind> DATA = Opcode.LOAD.kinds();

  private static final String MODE = "([A-Z]+)(?:\\((\\d{1,4})\\))?";
  private static final Pattern PLAIN = Pattern.compile(MODE);
  private static final Pattern MULTIPLE = Pattern.compile("(?:(-?\\d{1,7})\\*)?" + MODE);
  private static final Pattern ANY = Pattern.compile(".+");

  private Modes() {}

  static Mode read(Words words, List<Kind> allowed) {
    Matcher parts = words.expect(PLAIN, () -> "the mode " + Words.either(allowed));
    return mode(words, parts.group(1), parts.group(2), allowed);
  }

  /** The cells of {@code n*MODE}, the value of a constant of type E. */
  static long readSize(Words words) {
    Matcher parts = multiple(words, words.expect(ANY, "a size such as 3*INT").group());
    return factor(parts) * (long) mode(words, parts.group(2), parts.group(3), DECLARABLE).size();
  }

  /** The n of the {@code n*MODE} in the brackets of the last word, whose mode is known. */
  static int count(Words words, String text, Mode expected) {
    Matcher parts = multiple(words, text);
    if (!mode(words, parts.group(2), parts.group(3), DECLARABLE).equals(expected)) {
      throw words.rejectLast("count in the mode of the line: n*" + expected);
    }
    return factor(parts);
  }

  private static Matcher multiple(Words words, String text) {
    Matcher parts = MULTIPLE.matcher(text);
    if (!parts.matches()) {
      throw words.rejectLast("write a size or offset as n*MODE, such as 3*INT");
    }
    return parts;
  }

  private static int factor(Matcher parts) {
    return parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
  }

  private static Mode mode(Words words, String name, String length, List<Kind> allowed) {
    Kind kind =
        allowed.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(() -> words.rejectLast("the mode must be " + Words.either(allowed)));
    Mode mode = new Mode(kind, length == null ? 0 : Integer.parseInt(length));
    if (kind != Kind.BIT && kind != Kind.CHAR) {
      if (length != null) {
        throw words.rejectLast(kind + " takes no length");
      }
    } else if (mode.length() < 1 || mode.length() > mode.longest()) {
      throw words.rejectLast("write " + kind + "(n), with n from 1 to " + mode.longest());
    }
    return mode;
  }
}
