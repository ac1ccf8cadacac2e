package rechenwerk.codegen;

import java.util.Optional;

/** The machines that PEARL is compiled for. */
enum Target {
  /** The process computer, which carries out CIMIC/1 itself. */
  CIMIC,
  MINCAL,
  NOVA;

  Optional<Backend> backend() {
    return switch (this) {
      case CIMIC -> Optional.empty();
      case MINCAL -> Optional.of(new MincalBackend());
      case NOVA -> Optional.of(new NovaBackend());
    };
  }
}
