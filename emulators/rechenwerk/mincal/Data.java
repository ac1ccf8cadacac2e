package rechenwerk.mincal;

import java.util.Arrays;
import java.util.Optional;

/** The directives that fill memory (3.9). */
enum Data {
  /** Zeros. */
  V,
  /** A decimal number. It and the next three differ only in what they tell the reader. */
  D,
  /** A hexadecimal number. */
  H,
  /** Appendix IV has this for its one number of four bytes. */
  Q,
  /** An address. */
  A,
  /** A floating-point number. */
  G,
  /** A text. */
  T;

  static Optional<Data> named(String name) {
    return Arrays.stream(values()).filter(data -> data.name().equals(name)).findFirst();
  }

  int size(Statement statement) {
    Prefix prefix = statement.prefix();
    if (prefix.equals(Prefix.NONE)) {
      return this == G ? Type.G.bytes : 1;
    }
    if (this != G && prefix instanceof Prefix.Size size) {
      return size.bytes();
    }
    String advice = this == G ? "no prefix" : "a number of bytes, as in 2*" + this;
    throw statement.head().rejected(this + " takes " + advice);
  }

  byte[] bytes(Statement statement, Symbols symbols) {
    if (!statement.endsBefore(this == V ? 0 : 1)) {
      throw statement.head().rejected(this + (this == V ? " takes no value" : " takes one value"));
    }
    int size = size(statement);
    Field value = statement.field(0);
    return switch (this) {
      case V -> new byte[size];
      case T -> value.text(size);
      case G -> value.bytesOf(value.floating(), size);
      case D, H, Q, A -> value.bytesOf(symbols.value(value), size);
    };
  }
}
