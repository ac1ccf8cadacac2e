package rechenwerk.stage2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import rechenwerk.Transcript;

/** The shortcut for plain lines changes nothing. A traced run does without it. */
class PassageSpec {
  private static final String HEAD = "$?$!0 (+-*/)\nSKIP ?$\n!F4$\n$\n";

  @Property(seed = "1974", tries = 2_000)
  void givesTheOutputOfTheSteps(@ForAll("decks") String deck) {
    Transcript direct = Transcript.of("stage2", deck, "--channel=4=-");
    Transcript stepwise = Transcript.of("stage2", deck, "--channel=4=-", "--trace");
    Assume.that(!stepwise.outcome().overBudget());

    assertEquals(stepwise.out(), direct.out());
    assertEquals(stepwise.exit(), direct.exit());
  }

  /** The macro GO builds lines, some of which the other templates catch. */
  @Provide
  Arbitrary<String> decks() {
    Arbitrary<String> templates =
        Arbitraries.oneOf(
            joined(1, 3, "?", "a", "b", "=", "ä"), Arbitraries.of("?=?", "?ä?", "a?=?", "?a"));
    Arbitrary<String> catchers = joined(templates.map(head -> head + "$\ncaught!F1$\n$\n"), 0, 2);
    Arbitrary<String> endings =
        Arbitraries.of("$", "$", "$", "!F1$", "!F1$", "!F14$", "!FE$", "!16$");
    Arbitrary<String> lines =
        Combinators.combine(joined(0, 3, "a", "b", "c", "=", "ä", "!10", "!20", "!30"), endings)
            .as((text, ending) -> text + ending + "\n");
    Arbitrary<String> controls = Arbitraries.of("SKIP 1$\n", "2!F7$\n", "!F8$\n");
    Arbitrary<String> bodies = joined(Arbitraries.oneOf(lines, lines, lines, controls), 1, 6);
    Arbitrary<String> words = joined(0, 2, "a", "c", "=", "ä");
    return Combinators.combine(catchers, bodies, words, words)
        .as(
            (others, body, first, second) ->
                HEAD + others + "GO ?,?$\n" + body + "$$\nGO " + first + "," + second + "$\n");
  }

  private static Arbitrary<String> joined(int fewest, int most, String... pieces) {
    return joined(Arbitraries.of(pieces), fewest, most);
  }

  private static Arbitrary<String> joined(Arbitrary<String> pieces, int fewest, int most) {
    return pieces.list().ofMinSize(fewest).ofMaxSize(most).map(parts -> String.join("", parts));
  }
}
