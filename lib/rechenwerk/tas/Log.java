package rechenwerk.tas;

import java.util.List;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;
import rechenwerk.tr440.Zentralcode;

/** The log of a run (Ablaufprotokoll), which collects characters into lines (appendix 1, 3.2). */
final class Log {
  /** Measured in the log of appendix 2. */
  private static final int WIDTH = 69;

  private static final int NL6 = 16;
  private static final int NEW_FORM = 23;
  private static final int NL7 = 31;
  private static final int NL7_LINES = 7;
  private static final int ESCAPE_DIGITS = 3;

  private final TextOutput output;
  private final StringBuilder line = new StringBuilder();
  private List<Integer> heading = List.of();

  Log(TextOutput output) {
    this.output = output;
  }

  /** The number of characters in the current line. */
  int column() {
    return line.length();
  }

  void print(String text) {
    text.chars().forEach(this::append);
  }

  void print(List<Integer> octads) {
    octads.forEach(this::printOctad);
  }

  /** An octad that has no character appears as a string would write it, such as *033. */
  void printOctad(int octad) {
    if (octad == NEW_FORM) {
      newPage();
    } else if (octad >= NL6 && octad <= NL7) {
      for (int count = linesFedBy(octad); count > 0; count--) {
        newLine();
      }
    } else if (octad != Zentralcode.NIL && octad != Zentralcode.END_OF_TEXT) {
      Zentralcode.codePoint(octad)
          .ifPresentOrElse(this::append, () -> print("*" + Columns.decimal(octad, ESCAPE_DIGITS)));
    }
  }

  /** Prints a line that is not wrapped, as a program other than the frame would. */
  void printWholeLine(String text) {
    finishLine();
    output.println(text.stripTrailing());
  }

  void newLine() {
    String text = line.toString().stripTrailing();
    line.setLength(0);
    output.println(text);
  }

  /** Ends the current line, unless it is empty. */
  void finishLine() {
    if (line.length() > 0) {
      newLine();
    }
  }

  void discardLine() {
    line.setLength(0);
  }

  void setHeading(List<Integer> octads) {
    // A new form would print the heading again, for ever, and NULs would cost time on each page.
    heading =
        octads.stream().filter(octad -> octad != NEW_FORM && octad != Zentralcode.NIL).toList();
  }

  void printHeading() {
    print(heading);
    finishLine();
  }

  void newPage() {
    finishLine();
    output.println("\f");
    printHeading();
  }

  /** NL6 to NL count downwards. CR and the vertical tabulators feed one line. */
  private static int linesFedBy(int octad) {
    return octad == NL7 ? NL7_LINES : Math.max(1, Zentralcode.NEW_LINE + 1 - octad);
  }

  /** A full line waits for the next character, which may be a line feed. */
  private void append(int character) {
    if (line.length() == WIDTH) {
      newLine();
    }
    line.append((char) character);
  }
}
