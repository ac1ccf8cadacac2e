package rechenwerk.pearl;

import java.util.Optional;

/** A value that is known at compile time (2-1.2.1). */
sealed interface Constant {
  Type type();

  /** FIXED; a DURATION in tenths of a second; or a CLOCK in seconds since midnight. */
  record Whole(Type type, long value) implements Constant {}

  record Rational(double value) implements Constant {
    @Override
    public Type type() {
      return Type.FLOAT;
    }
  }

  /** A character string, or the binary digits of a bit string. */
  record Text(Type.Kind kind, String value) implements Constant {
    @Override
    public Type type() {
      return new Type(kind, value.codePointCount(0, value.length()));
    }

    /** 4-2.1, cases 7 and 8: filled or cut on the right. */
    Text withLength(int length) {
      String filled = value + (kind == Type.Kind.BIT ? "0" : " ").repeat(length);
      return new Text(kind, filled.substring(0, filled.offsetByCodePoints(0, length)));
    }
  }

  static Constant fixed(long value) {
    return new Whole(Type.FIXED, value);
  }

  /** What a variable without INITIAL starts with: zero, or blanks. */
  static Constant blank(Type type) {
    if (type.isString()) {
      return new Text(type.kind(), "").withLength(type.length());
    }
    return type.equals(Type.FLOAT) ? new Rational(0) : new Whole(type, 0);
  }

  /** The constant with the other sign, if its type has a sign. */
  default Optional<Constant> negated() {
    if (this instanceof Rational rational) {
      return Optional.of(new Rational(0 - rational.value()));
    }
    if (this instanceof Whole whole && !whole.type().equals(Type.CLOCK)) {
      return Optional.of(new Whole(whole.type(), -whole.value()));
    }
    return Optional.empty();
  }
}
