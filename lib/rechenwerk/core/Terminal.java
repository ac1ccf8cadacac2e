package rechenwerk.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Where a tool asks its user for a line. The host may supply one with editing and history. */
public interface Terminal {
  /** All that may stand in the place of a line's last piece, which begins at the index. */
  record Choices(int start, List<String> candidates) {}

  /** The line that was typed, or nothing at the end of the input. */
  Optional<String> ask(String prompt, Function<String, Choices> completion);
}
