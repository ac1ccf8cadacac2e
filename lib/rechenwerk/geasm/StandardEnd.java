package rechenwerk.geasm;

import java.util.OptionalLong;
import rechenwerk.core.Diagnostic;

/**
 * The end functions that are built in. They use no more than a user's function can. Their
 * parameters are the shift, the number of the piece and the width (2.4.1).
 */
enum StandardEnd implements EndFunction {
  /** A field that takes a value with or without a sign. */
  SH,
  /** The Nova's address: in page zero as it is, else relative, with the next higher bit set. */
  ADDR,
  /** A word that serves as a delimiter, and gives no code. */
  BEGR,

  // The rest are not in 5.3.2. The languages of real machines need them.
  /** A field for a value that has no sign, such as the number of a register. */
  USH,
  /** A field whose third parameter is a mask of the bits that the value may have. */
  MASK,
  /** A field whose third parameter is a value that it and the next operand may not both have. */
  ONCE,
  /** A displacement, which has a sign unless the operand after it, the index, is 0. */
  DISP,
  /** A value that goes on in the following pieces, with its low bits first. */
  LOHI,
  /** A value that goes on in the following pieces, with its high bits first. */
  HILO;

  private static final int DISPLACEMENT_BITS = 8;

  @Override
  public void apply(Operand operand) {
    switch (this) {
      case SH -> place(operand, width(operand), operand.value());
      case ADDR -> address(operand);
      case BEGR -> {}
      case USH -> unsigned(operand, width(operand));
      case MASK -> masked(operand);
      case ONCE -> once(operand);
      case DISP -> displacement(operand);
      case LOHI, HILO -> spread(operand);
    }
  }

  private static void unsigned(Operand operand, int width) {
    if (operand.value() < 0) {
      refuse(operand, ErrorKind.TOO_LARGE, "is negative, and this field has no sign");
    } else {
      place(operand, width, operand.value());
    }
  }

  private static void masked(Operand operand) {
    long mask = operand.parameter(3).orElse(0);
    if ((operand.value() & ~mask) != 0) {
      String allowed = "may only have the bits " + Long.toBinaryString(mask) + " (binary)";
      refuse(operand, ErrorKind.TOO_LARGE, allowed);
    } else {
      place(operand, Long.SIZE - Long.numberOfLeadingZeros(mask), operand.value());
    }
  }

  /** The field is as wide as that value. */
  private static void once(Operand operand) {
    long single = operand.parameter(3).orElse(0);
    if (operand.value() == single && operand.following().equals(OptionalLong.of(single))) {
      refuse(operand, ErrorKind.PARAMETERS, "cannot be both operands");
    } else {
      unsigned(operand, Long.SIZE - Long.numberOfLeadingZeros(single));
    }
  }

  private static void address(Operand operand) {
    int width = displacementWidth(operand);
    long distance = operand.value() - operand.location();
    if (operand.value() < 0) {
      refuse(operand, ErrorKind.NEGATIVE_ADDRESS, "is negative");
    } else if (Bits.fitUnsigned(operand.value(), width)) {
      place(operand, width, operand.value());
    } else if (Bits.fitSigned(distance, width)) {
      place(operand, width + 1, 1L << width | Bits.low(distance, width));
    } else {
      refuse(
          operand,
          ErrorKind.DISPLACEMENT,
          "is neither in page zero nor near this instruction; reach it through a pointer");
    }
  }

  private static void displacement(Operand operand) {
    int width = displacementWidth(operand);
    boolean signed = operand.following().orElse(1) != 0;
    long value = operand.value();
    if (signed ? Bits.fitSigned(value, width) : Bits.fitUnsigned(value, width)) {
      place(operand, width, value);
    } else {
      String field = width + " bits " + (signed ? "with" : "without") + " a sign";
      refuse(operand, ErrorKind.DISPLACEMENT, "does not fit in " + field);
    }
  }

  /** The shift applies to the piece with the low bits. The width is two pieces unless given. */
  private void spread(Operand operand) {
    int bits = operand.pieceBits();
    int shift = Math.min(operand.parameter(1).orElse(0), bits - 1);
    int width = Math.min(operand.parameter(3).orElse(2 * bits - shift), Long.SIZE);
    if (!Bits.fit(operand.value(), width)) {
      refuse(operand, ErrorKind.TOO_LARGE, "does not fit in " + width + " bits");
      return;
    }
    int first = operand.parameter(2).orElse(1);
    int count = Bits.groups(shift + width, bits);
    int done = 0;
    for (int index = 0; index < count; index++) {
      int offset = index == 0 ? shift : 0;
      int taken = Math.min(bits - offset, width - done);
      int piece = first + (this == LOHI ? index : count - 1 - index);
      operand.insert(piece, offset, taken, Bits.low(operand.value() >> done, taken));
      done += taken;
    }
  }

  private static int width(Operand operand) {
    return operand.parameter(3).orElse(operand.pieceBits());
  }

  private static int displacementWidth(Operand operand) {
    return Math.min(operand.parameter(3).orElse(DISPLACEMENT_BITS), operand.pieceBits());
  }

  private static void place(Operand operand, int width, long value) {
    operand.insert(operand.parameter(2).orElse(1), operand.parameter(1).orElse(0), width, value);
  }

  private static void refuse(Operand operand, ErrorKind kind, String predicate) {
    operand.error(kind.number(), Diagnostic.quote(operand.text()) + " " + predicate);
  }
}
