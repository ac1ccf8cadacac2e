package rechenwerk.stage2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import rechenwerk.Transcript;

/** The matcher against {@link FiveRules}. */
class MatchingSpec {
  @Test
  void theModelFindsTheReportsExample() {
    List<String> figure = List.of("SAM=A", "SAM=?", "?=?", "?=A", "SAM=?=?", "SAM=JOE", "?=?=?");
    assertEquals(
        Optional.of(new FiveRules.Match(4, List.of("(B = C)", "A"))),
        new FiveRules(figure, "SAM=(B = C)=A").match());
  }

  @Property(seed = "1968", tries = 1_000)
  @StatisticsReport(onFailureOnly = true)
  void agreesWithTheFiveRules(
      @ForAll("templates") List<String> templates, @ForAll("lines") List<String> words) {
    List<String> lines = new ArrayList<>(words);
    for (int index = 0; index < templates.size(); index++) {
      lines.add(templates.get(index).replace("?", words.get(index)));
    }
    StringBuilder expected = new StringBuilder();
    for (String line : lines) {
      Optional<FiveRules.Match> match = new FiveRules(templates, line).match();
      Statistics.collect(match.map(found -> Math.min(2, found.parameters().size())).orElse(-1));
      expected.append(match.map(found -> found.template() + " " + found.parameters()).orElse(line));
      expected.append('\n');
    }
    assertEquals(
        expected.toString(), Transcript.of("stage2", deck(templates, lines)).expect(0).out());

    // Both failures and matches with several parameters must be common, or this shows little.
    Statistics.coverage(
        coverage -> {
          coverage.check(-1).percentage(share -> share > 10);
          coverage.check(2).percentage(share -> share > 10);
        });
  }

  /** The matcher's filter takes {@code h} for an opening parenthesis, and {@code l} for a comma. */
  @Provide
  Arbitrary<List<String>> templates() {
    return words(5, "?", "?", "?", "a", "h", ",", "(", ")").list().ofMinSize(1).ofMaxSize(8);
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return words(7, "a", "a", "h", "l", ",", ",", "?", "(", ")", "(a,h)").list().ofSize(10);
  }

  private static Arbitrary<String> words(int longest, String... pieces) {
    return Arbitraries.of(List.of(pieces))
        .list()
        .ofMaxSize(longest)
        .map(parts -> String.join("", parts));
  }

  /** Each body prints its number and its parameters, as a Java list would. */
  private static String deck(List<String> templates, List<String> lines) {
    StringBuilder deck = new StringBuilder("$?$!0 (+-*/)");
    for (int index = 0; index < templates.size(); index++) {
      long count =
          templates.get(index).chars().filter(each -> each == FiveRules.PLACEHOLDER).count();
      List<String> copies =
          IntStream.rangeClosed(1, (int) count).mapToObj(number -> "!" + number + "0").toList();
      deck.append('\n').append(templates.get(index)).append("$\n");
      deck.append(index).append(' ').append(copies).append("!F1$\n$");
    }
    return deck + "$\n" + String.join("\n", lines) + "\n";
  }
}
