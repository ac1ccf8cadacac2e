package rechenwerk.geasm;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A function of an end element (report, 4.2): it puts one operand into the code. It is called once
 * the whole operand list has matched, and only for an operand that has a value.
 */
@FunctionalInterface
public interface EndFunction {
  /** Changes the code, or reports an error. */
  void apply(Operand operand);

  /** One operand, with the instruction that it belongs to. Pieces count from 1. */
  interface Operand {
    /** The value of the expression. */
    long value();

    /** The expression as the card has it. */
    String text();

    /** The value of the operand after this one, if there is one. */
    OptionalLong following();

    /** Parameter 1, 2 or 3 of the element's definition, unless it was left out. */
    OptionalInt parameter(int number);

    /** The program counter at the start of the instruction. */
    long location();

    /** The width of a piece, SYSEINHEIT. */
    int pieceBits();

    /** A piece of the code as it stands. */
    int piece(int number);

    /**
     * Puts a value into a field of a piece, {@code shift} bits from its right end. Unless the value
     * fits, with or without a sign, and its bits are free, the function ends with error 22 or 21.
     */
    void insert(int piece, int shift, int width, long value);

    /** Reports an error (4.4): 1 to 25 are those of the report, and 26 to 90 are free. */
    void error(int number, String text);
  }
}
