package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Example;
import rechenwerk.Transcript;

/** Runs the examples in {@code specs/pearl}. */
class ExamplesSpec {
  /** Their programs are too long for a table: see {@link LargeProgramSpec}. */
  private static final Set<Problem> LIMITS =
      Set.of(
          SyntaxProblem.TOO_DEEP,
          SyntaxProblem.TOO_LONG,
          SyntaxProblem.PARAMETERS,
          Liberty.DEEP_NESTING);

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.tests("pearl", Programs::run, Programs::printedIn);
  }

  @Test
  void theExamplesListEveryProblemInGerman() throws IOException {
    StringBuilder listings = new StringBuilder();
    for (Example example : Example.of("pearl")) {
      String source = Programs.framed(example.source());
      String listing = Transcript.of("pearl", source, "run", "--listing").out();
      listings.append(listing.replaceAll("\n +", "\n"));
    }
    List<Problem> missing =
        Stream.<Problem[]>of(
                SyntaxProblem.values(),
                NameProblem.values(),
                MeaningProblem.values(),
                DeviceProblem.values(),
                Liberty.values())
            .flatMap(Arrays::stream)
            .filter(
                problem -> !LIMITS.contains(problem) && !german(problem).matcher(listings).find())
            .toList();
    assertEquals(List.of(), missing);
  }

  private static Pattern german(Problem problem) {
    String[] fixedParts = problem.texts().german().split("\\{\\d}");
    return Pattern.compile(
        Arrays.stream(fixedParts).map(Pattern::quote).collect(Collectors.joining(".+")));
  }
}
