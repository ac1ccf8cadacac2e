package rechenwerk.tas;

import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of address zone (I 2.4). */
enum Zone {
  /** Constants, which 16-bit addresses reach. */
  K,
  /** Variables, which 16-bit addresses reach. */
  V,
  /** Instructions (Befehle), within one Großseite. */
  B,
  /** Variables with 22-bit addresses. */
  D,
  /** Constants with 22-bit addresses. */
  DK;

  /** The zones that every module has, and that a specification can name. */
  static Optional<Zone> standard(String letter) {
    return Stream.of(K, V, B, D).filter(zone -> zone.name().equals(letter)).findFirst();
  }

  boolean isWritable() {
    return this == V || this == D;
  }

  boolean isLow() {
    return this == K || this == V;
  }

  /** The zone with the same protection that may lie anywhere. */
  Zone far() {
    return switch (this) {
      case K -> DK;
      case V -> D;
      default -> this;
    };
  }
}
