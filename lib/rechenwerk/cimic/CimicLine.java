package rechenwerk.cimic;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/**
 * A line of CIMIC/1.
 *
 * @param origin the line that its author wrote, in CIMIC or in PEARL; diagnostics and traces cite
 *     this one
 */
public record CimicLine(String text, SourceLine origin) {
  private static final String PLAIN_SIGNS = "+-*/.,:;=<>";

  /** The value of a CHAR constant with these characters, in its apostrophes. */
  public static String text(String characters) {
    StringBuilder spelling = new StringBuilder("'");
    for (int character : characters.codePoints().toArray()) {
      if (isPlain(character)) {
        spelling.append((char) character);
      } else {
        spelling.append(character == ' ' ? "_" : "#" + character + "#");
      }
    }
    return spelling.append('\'').toString();
  }

  /** Whether a character stands for itself in a text. */
  static boolean isPlain(int character) {
    boolean ascii = character <= 'z';
    return ascii && Character.isLetterOrDigit(character) || PLAIN_SIGNS.indexOf(character) >= 0;
  }

  /** An error about this line, which a compiled line shows, since its origin does not. */
  Diagnostic error(int column, String message) {
    if (text.equals(origin.text())) {
      return origin.error(column, message);
    }
    return origin.error(1, message + " (in the CIMIC line " + Diagnostic.quote(text) + ")");
  }

  Diagnostic error(String message) {
    return error(indentation() + 1, message);
  }

  Diagnostic warning(String message) {
    return origin.warning(asWritten().indentation() + 1, message);
  }

  /** The author's line alone, for a message that is about the program rather than its CIMIC. */
  CimicLine asWritten() {
    return new CimicLine(origin.text(), origin);
  }

  Rejection rejected(String message) {
    return new Rejection(error(message));
  }

  private int indentation() {
    return text.length() - text.stripLeading().length();
  }
}
