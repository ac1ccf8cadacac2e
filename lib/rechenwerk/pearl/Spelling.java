package rechenwerk.pearl;

import java.math.BigDecimal;
import java.math.MathContext;
import rechenwerk.cimic.CimicLine;

/** How CIMIC/1 writes modes, values, classes and symbols; see {@code docs/cimic.md}. */
final class Spelling {
  private static final int SIXTY = 60;
  private static final int TENTHS = 10;

  /** A double is given exactly by so many digits. */
  private static final int DOUBLE_DIGITS = 17;

  /** A number with an exponent beyond this is written with an E. */
  private static final int PLAIN_EXPONENT = 9;

  private Spelling() {}

  static String mode(Type type) {
    return switch (type.kind()) {
      case FIXED -> "INT";
      case FLOAT -> "REAL";
      case BIT -> "BIT(" + type.length() + ")";
      case CHARACTER -> "CHAR(" + type.length() + ")";
      case DURATION -> "DUR";
      case CLOCK -> "CLO";
      case UNKNOWN -> throw new IllegalArgumentException("a faulty program has no code");
    };
  }

  static String mode(Symbol symbol) {
    return switch (symbol.shape().sort()) {
      case DATA -> mode(symbol.shape().type());
      case LABEL -> "ADDR";
      case INTERRUPT -> "ITRP";
      case PROCEDURE -> "PROC";
      default -> symbol.shape().sort().name();
    };
  }

  /** CIMIC has no inner blocks, so their names carry the number of the block. */
  static String name(Symbol symbol) {
    int block = symbol.home().block();
    return symbol.name() + (block == 0 ? "" : ".B" + block);
  }

  static String storageClass(Symbol symbol) {
    if (symbol.is(Sort.LABEL)) {
      return "CODE";
    }
    boolean constant = symbol.is(Sort.DATA) && symbol.shape().constant();
    return switch (symbol.home().level()) {
      case MODULE -> constant ? "VLMOD" : "MODUL";
      case GLOBAL -> constant ? "VLGLB" : "GLOBAL";
      case LOCAL -> constant ? "VLLOC" : "LOCAL";
      case PARAMETER -> constant ? "VLPAR" : "PARAM";
    };
  }

  /** Mode, class and symbol, with a count of elements in the brackets unless it is 0. */
  static String reference(Symbol symbol, long elements) {
    String mode = mode(symbol);
    String size = elements == 0 ? "" : elements + "*" + mode;
    return mode + " " + storageClass(symbol) + " " + name(symbol) + "(" + size + ")";
  }

  static String value(Constant constant) {
    if (constant instanceof Constant.Rational rational) {
      return real(rational.value());
    }
    if (constant instanceof Constant.Text text) {
      return text.kind() == Type.Kind.BIT
          ? "'" + text.value() + "'B1"
          : CimicLine.text(text.value());
    }
    long number = ((Constant.Whole) constant).value();
    return switch (constant.type().kind()) {
      case CLOCK -> number / SIXTY / SIXTY + ":" + number / SIXTY % SIXTY + ":" + number % SIXTY;
      case DURATION -> (number < 0 ? "-" : "") + seconds(Math.abs(number));
      default -> Long.toString(number);
    };
  }

  private static String seconds(long tenths) {
    return tenths / TENTHS + (tenths % TENTHS == 0 ? "" : "." + tenths % TENTHS) + "SEC";
  }

  /** The fewest digits that give the number back. Double.toString differs between versions. */
  private static String real(double number) {
    BigDecimal exact = new BigDecimal(number);
    BigDecimal shortest = exact.round(new MathContext(1));
    for (int digits = 2; digits <= DOUBLE_DIGITS && shortest.doubleValue() != number; digits++) {
      shortest = exact.round(new MathContext(digits));
    }
    int exponent = shortest.precision() - shortest.scale() - 1;
    return Math.abs(exponent) <= PLAIN_EXPONENT
        ? withPoint(shortest)
        : withPoint(shortest.movePointLeft(exponent)) + "E" + exponent;
  }

  private static String withPoint(BigDecimal number) {
    return number.toPlainString() + (number.scale() > 0 ? "" : ".");
  }
}
