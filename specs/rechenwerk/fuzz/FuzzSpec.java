package rechenwerk.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.CaseFile;
import rechenwerk.Specs;
import rechenwerk.Tools;
import rechenwerk.core.Abort;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.fuzz.Campaign.Trial;

/** Whatever is done to an input, the run ends in a result or a diagnostic. */
class FuzzSpec {
  private static final int INPUTS = 200;
  private static final long SEED = 1976;

  @TestFactory
  Stream<DynamicTest> languages() throws IOException {
    if (!Specs.wants(getClass().getName())) {
      return Stream.empty();
    }
    Corpus corpus = Corpus.read();
    Tools.languages().tools().stream()
        .map(tool -> tool.usage().name())
        .forEach(tool -> assertTrue(corpus.languages().contains(tool), tool + " has no seed"));
    return corpus.languages().stream()
        .map(language -> DynamicTest.dynamicTest(language, () -> fuzz(corpus, language)));
  }

  @Test
  void theSeedsOfItsOwnAreSound() throws IOException {
    for (Path file : CaseFile.under(Corpus.OWN_SEEDS)) {
      Corpus.callOf(CaseFile.read(file)).run(Corpus.MOST_STEPS).expect(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "throws, ArithmeticException",
    "recurses, StackOverflowError",
    "leaks, a message with For input string",
    "hides, a failure without a diagnostic"
  })
  void aFaultIsFoundAndItsInputSaved(String defect, String kind, @TempDir Path folder)
      throws IOException {
    Trial trial = new Trial(Call.of(new DefectiveTool(), List.of(defect), "typed"), 1);
    Findings findings = new Findings(folder, "defective", SEED);

    findings.add(trial, trial.verdict());

    assertTrue(findings.faults().get(0).contains(kind), findings.faults()::toString);
    assertEquals("typed", Files.readString(folder.resolve("defective-1976-1").resolve(Call.INPUT)));
  }

  private static void fuzz(Corpus corpus, String language) throws IOException {
    Campaign campaign = new Campaign(corpus.seedsOf(language), SEED);
    Findings findings = new Findings(Findings.FOLDER, language, SEED);
    while (findings.count() < INPUTS) {
      Trial trial = campaign.next();
      findings.add(trial, trial.verdict());
    }
    assertEquals(List.of(), findings.faults());
    assertTrue(findings.hasResultsAndDiagnostics(), findings.summary());
  }

  /** Goes wrong in the way that its operand names. */
  private static final class DefectiveTool implements Tool {
    @Override
    public Usage usage() {
      return Tools.language("stage2").orElseThrow().usage();
    }

    @Override
    public String fileExtension() {
      return "txt";
    }

    @Override
    public ExitStatus run(Invocation invocation) {
      return switch (invocation.arguments().operands().get(0)) {
        case "throws" -> throw new ArithmeticException();
        case "recurses" -> run(invocation);
        case "leaks" -> throw new Abort("For input string: \"X\"");
        default -> ExitStatus.FAILURE;
      };
    }
  }
}
