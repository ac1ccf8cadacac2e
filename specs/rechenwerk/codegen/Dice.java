package rechenwerk.codegen;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The choices of one random program, which follow from its seed. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would give Random nearly the same first number.
    this.random = new Random(new Random(seed).nextLong());
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> Optional<T> pickAny(List<T> choices) {
    return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
  }

  String word(String choices) {
    return pick(List.of(choices.split(" ")));
  }

  String several(int count, String separator, Supplier<String> piece) {
    return Stream.generate(piece).limit(count).collect(Collectors.joining(separator));
  }
}
