package rechenwerk.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Damaged calls for one language, without end. The same number gives the same calls. */
final class Campaign {
  /** Options that make a tool do more with the same input, for the commands that take them. */
  private static final List<String> EXTRAS =
      List.of(
          """
          --trace --listing --time --count --size --registers --image --json --block --words
          --dialect=waite --tree=extra.svg --timeline=extra.svg --plot=extra.svg --fields=extra.svg
          --tables=extra.svg -o=extra.out --until=1h --target=mincal --target=nova\
          """
              .split("\\s"));

  /** One input in so many is left with checksums that do not fit. */
  private static final int BROKEN_CHECKSUM_ODDS = 4;

  /** A damaged call, and the steps that it may take. */
  record Trial(Call call, long steps) {
    Judge.Verdict verdict() {
      return Judge.of(call, steps);
    }
  }

  private final List<Seed> seeds;
  private final Random random;
  private final Mutator mutator;
  private final long lowCost;

  Campaign(List<Seed> seeds, long number) {
    this.seeds = seeds;
    this.random = new Random(number);
    this.mutator = new Mutator(random);
    this.lowCost = seeds.stream().map(Seed::cost).sorted().toList().get(seeds.size() / 4);
  }

  Trial next() {
    Seed seed = cheapSeed();
    Call call = seed.call().with(seed.part(), damage(seed));
    return new Trial(random.nextBoolean() ? withExtra(call) : call, seed.budget());
  }

  /** Apart from the cheapest quarter, each seed gets about the same share of the time. */
  private Seed cheapSeed() {
    Seed seed = mutator.pick(seeds);
    while (random.nextLong(seed.cost()) >= lowCost) {
      seed = mutator.pick(seeds);
    }
    return seed;
  }

  private String damage(Seed seed) {
    String damaged = mutator.damage(seed.content(), mutator.pick(seeds).content());
    if (random.nextInt(BROKEN_CHECKSUM_ODDS) == 0) {
      return damaged;
    }
    return switch (seed.language()) {
      case Corpus.TAPE -> Checksums.ofTape(mutator.overwrite(seed.content()));
      case Corpus.DEFINITIONS -> Checksums.ofDefinitions(damaged, StandardCharsets.ISO_8859_1);
      default -> damaged;
    };
  }

  private Call withExtra(Call call) {
    List<String> arguments = new ArrayList<>(call.arguments());
    List<String> open =
        call.tool().usage().commandFor(arguments).stream()
            .flatMap(command -> command.allOptions().stream())
            .map(option -> option.name())
            .filter(name -> arguments.stream().noneMatch(word -> word.startsWith(name)))
            .toList();
    List<String> fitting =
        EXTRAS.stream().filter(extra -> open.contains(extra.split("=")[0])).toList();
    if (fitting.isEmpty()) {
      return call;
    }
    arguments.add(mutator.pick(fitting));
    return call.withArguments(arguments);
  }
}
