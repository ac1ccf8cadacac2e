package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/** The registers that a program can name (I 8.1.4). */
enum Register {
  RA("A", Size.FULL),
  RQ("Q", Size.FULL),
  RD("D", Size.FULL),
  RH("H", Size.FULL),
  RAQ("AQ", Size.LONG),
  RHQ("HQ", Size.LONG),
  BB("B", Size.SHORT),
  RY("Y", Size.SHORT),
  BU("U", Size.SHORT),
  BF("F", Size.SHORT);

  private final String letters;
  private final Size size;

  Register(String letters, Size size) {
    this.letters = letters;
    this.size = size;
  }

  static Optional<Register> namedBy(TokenKind kind) {
    for (Register register : values()) {
      if (register.name().equals(kind.name())) {
        return Optional.of(register);
      }
    }
    return Optional.empty();
  }

  /** Its name in a TAS specification. */
  String letters() {
    return letters;
  }

  Size size() {
    return size;
  }

  /** Whether it is a result register, which a program may assign to (I 5.1.34, 7.2.1). */
  boolean isAssignable() {
    return size == Size.FULL || this == RAQ || this == BB;
  }

  /** The registers of the machine that make it up, the high word first. */
  List<Register> parts() {
    return switch (this) {
      case RAQ -> List.of(RA, RQ);
      case RHQ -> List.of(RH, RQ);
      default -> List.of(this);
    };
  }
}
