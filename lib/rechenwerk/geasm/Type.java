package rechenwerk.geasm;

import java.util.List;
import java.util.Optional;

/**
 * What a head takes and gives (2.2.4, 3.2.2).
 *
 * @param units the length of the code, in addressable units
 */
record Type(String name, Optional<Syntax> operands, int units, List<Keyword> keywords) {
  /** The type of a symbol that names none (2.2.5.1). */
  static final Type PLAIN = new Type("", Optional.empty(), 1, List.of());

  /** A text that may stand anywhere among the operands, and adds its value to the head's. */
  record Keyword(String text, long value) {
    int length() {
      return text.codePointCount(0, text.length());
    }
  }
}
