package rechenwerk.process;

import rechenwerk.periphery.Value;

/**
 * The type of a CIMIC operand.
 *
 * @param length the bits or characters of a string, and 0 for any other kind
 */
public record Mode(Kind kind, int length) {
  /** The largest INT. */
  public static final int MAX_INT = (1 << Value.WORD_BITS - 1) - 1;

  /** The smallest INT. */
  public static final int MIN_INT = -MAX_INT - 1;

  /** The longest character string (2-3.1.3). */
  public static final int MAX_CHARACTERS = 40;

  public static final Mode INT = of(Kind.INT);
  public static final Mode REAL = of(Kind.REAL);
  public static final Mode CLO = of(Kind.CLO);
  public static final Mode DUR = of(Kind.DUR);
  public static final Mode OUTCOME = of(Kind.OUTCOME);
  public static final Mode NOTHING = of(Kind.NOTHING);

  /** A mode without its length. */
  public enum Kind {
    INT,
    REAL,
    CLO,
    DUR,
    BIT,
    CHAR,
    ADDR,
    SEMA,
    ITRP,
    DEVICE,
    FILE,
    /** What CMP leaves in the accumulator. No line can name it. */
    OUTCOME,
    /** Of a line without a mode, and of an accumulator without a value. */
    NOTHING
  }

  /** The mode of a kind that has no length. */
  public static Mode of(Kind kind) {
    return new Mode(kind, 0);
  }

  /** Whether it is of this kind. */
  public boolean is(Kind other) {
    return kind == other;
  }

  /** The cells that a value takes. */
  public int size() {
    return kind == Kind.CHAR ? length : 1;
  }

  /** The most bits or characters that a string of this kind can have. */
  public int longest() {
    return kind == Kind.BIT ? Value.WORD_BITS : MAX_CHARACTERS;
  }

  @Override
  public String toString() {
    return length == 0 ? kind.name() : kind + "(" + length + ")";
  }
}
