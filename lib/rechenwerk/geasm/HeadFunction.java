package rechenwerk.geasm;

import java.util.List;

/**
 * A function of a symbol (report, 4.3): it does the work of a card that starts with that symbol. It
 * is called in both passes, and must emit as many units in each.
 */
@FunctionalInterface
public interface HeadFunction {
  /** Emits code, or reports an error. */
  void apply(Statement statement);

  /** The card that is being assembled. */
  interface Statement {
    /** The value of the symbol at its head. */
    long value();

    /** All that follows the head and its blanks, as it was typed. */
    String text();

    /** The values of the expressions between the commas; 0 for one that has none yet. */
    List<Long> operands();

    /** The value of a symbol or of a system variable that holds a number; else 0, and an error. */
    long valueOf(String name);

    /** The program counter. */
    long location();

    /** Assembles one addressable unit. A value that does not fit is error 22. */
    void emit(long unit);

    /** Reports an error (4.4): 1 to 25 are those of the report, and 26 to 90 are free. */
    void error(int number, String text);
  }
}
