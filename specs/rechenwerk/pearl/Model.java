package rechenwerk.pearl;

import java.util.function.IntBinaryOperator;

/** PEARL's values as chapters 3 and 4 describe them. It shares no code with the product. */
final class Model {
  static final int BITS = 6;
  static final int CHARACTERS = 3;

  private static final long FIXED_LIMIT = 1 << 23;
  private static final long TENTHS_PER_DAY = 864_000;

  private Model() {}

  /** The types that random programs use. */
  enum Kind {
    FIXED("FIXED"),
    FLOAT("FLOAT"),
    DURATION("DURATION"),
    CLOCK("CLOCK"),
    TRUTH("BIT(1)"),
    BITS("BIT(6)"),
    TEXT("CHAR(3)");

    private final String attribute;

    Kind(String attribute) {
      this.attribute = attribute;
    }

    String attribute() {
      return attribute;
    }
  }

  /** A number, a time in tenths of a second, or a string of characters or binary digits. */
  record Datum(double number, String text) {
    static Datum of(double number) {
      return new Datum(number, "");
    }

    static Datum of(String text) {
      return new Datum(0, text);
    }

    static Datum of(boolean truth) {
      return of(truth ? "1" : "0");
    }

    int whole() {
      return (int) number;
    }

    boolean isTrue() {
      return text.equals("1");
    }
  }

  /** Any signal. */
  static final class Signal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static Datum fixed(double number) {
    require(number > -FIXED_LIMIT - 1 && number < FIXED_LIMIT);
    return Datum.of((long) number);
  }

  static Datum finite(double number) {
    require(Double.isFinite(number));
    return Datum.of(number);
  }

  static Datum duration(double tenths) {
    require(tenths >= Integer.MIN_VALUE && tenths <= Integer.MAX_VALUE);
    return Datum.of(tenths);
  }

  static Datum clock(double tenths) {
    return Datum.of(Math.floorMod((long) tenths, TENTHS_PER_DAY));
  }

  /** 4-2.1, case 2. */
  static Datum signed(String bits) {
    return Datum.of(Integer.parseInt(bits, 2) - (bits.startsWith("1") ? 1 << bits.length() : 0));
  }

  static Datum bitwise(Datum left, Datum right, IntBinaryOperator operator) {
    StringBuilder bits = new StringBuilder();
    for (int index = 0; index < left.text().length(); index++) {
      bits.append(operator.applyAsInt(left.text().charAt(index), right.text().charAt(index)) & 1);
    }
    return Datum.of(bits.toString());
  }

  static Datum shifted(String bits, int count) {
    StringBuilder result = new StringBuilder();
    for (int from = count; from < count + bits.length(); from++) {
      result.append(from >= 0 && from < bits.length() ? bits.charAt(from) : '0');
    }
    return Datum.of(result.toString());
  }

  static String selected(String text, int position) {
    require(position >= 1 && position <= text.length());
    return text.substring(position - 1, position);
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new Signal();
    }
  }
}
