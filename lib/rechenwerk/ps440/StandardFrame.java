package rechenwerk.ps440;

import java.util.Optional;

/** The entries of the standard frame (appendix 1, 1), known here only for giving advice. */
final class StandardFrame {
  static final String NAME = "IOC";

  private StandardFrame() {}

  static Optional<Kind> kindOf(String name) {
    if (name.matches("IOC0|KGZ")) {
      return Optional.of(Kind.PROCSFB);
    }
    return name.matches("IOC([1-9]|1[0-9]|2[0-2])|UMTZ")
        ? Optional.of(Kind.PROC)
        : Optional.empty();
  }
}
