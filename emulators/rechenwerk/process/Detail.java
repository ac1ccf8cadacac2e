package rechenwerk.process;

import java.util.List;
import java.util.Optional;
import rechenwerk.periphery.Format;
import rechenwerk.periphery.Opening;

/** What a few instructions say besides their mode and reference. */
public sealed interface Detail {
  /** Of all other instructions. */
  Detail NONE = new None();

  /** Nothing more is said. */
  record None() implements Detail {}

  /** The format list of PUT, GET, DRAW or SEE. */
  record Formats(List<Format> list) implements Detail {}

  /** The signal of ON. */
  record Reaction(Signal signal) implements Detail {}

  /** The priority of ACTIVATE. */
  record Priority(int number) implements Detail {}

  /** An option of MOVE, as PEARL writes it. */
  record MoveOption(String text) implements Detail {}

  /**
   * The words of ACCESS.
   *
   * @param unit empty for ALPHA
   */
  record Access(Opening.Use use, Opening.Access order, Optional<Mode> unit) implements Detail {}
}
