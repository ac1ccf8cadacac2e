package rechenwerk.core;

import java.util.Optional;
import java.util.function.Function;

/**
 * Reads answers from a stream, and prints each after its prompt, so that the run reads as typed.
 */
final class EchoTerminal implements Terminal {
  private final LineReader input;
  private final TextOutput output;

  EchoTerminal(LineReader input, TextOutput output) {
    this.input = input;
    this.output = output;
  }

  @Override
  public Optional<String> ask(String prompt, Function<String, Choices> completion) {
    if (!input.next()) {
      return Optional.empty();
    }
    String line = input.text();
    output.println((prompt + line).stripTrailing());
    return Optional.of(line);
  }
}
