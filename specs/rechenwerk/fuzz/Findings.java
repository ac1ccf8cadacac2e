package rechenwerk.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.fuzz.Campaign.Trial;
import rechenwerk.fuzz.Judge.Fault;
import rechenwerk.fuzz.Judge.Verdict;

/** Counts the verdicts of a campaign, and saves each faulty input in a folder of its own. */
final class Findings {
  static final Path FOLDER = Path.of("build/fuzz");

  private final Path folder;
  private final String name;
  private final Map<String, Path> firstOfKind = new LinkedHashMap<>();
  private int accepted;
  private int refused;
  private int faulty;

  Findings(Path folder, String language, long seed) {
    this.folder = folder;
    this.name = language + "-" + seed;
  }

  void add(Trial trial, Verdict verdict) throws IOException {
    if (verdict instanceof Fault fault) {
      faulty++;
      Path saved = folder.resolve(name + "-" + count());
      trial.call().save(saved, trial.steps());
      Files.write(
          saved.resolve("fault.txt"),
          (fault.kind() + "\n" + fault.details() + "\n").getBytes(StandardCharsets.UTF_8));
      firstOfKind.putIfAbsent(fault.kind(), saved);
    } else if (verdict instanceof Judge.Accepted) {
      accepted++;
    } else {
      refused++;
    }
  }

  int count() {
    return accepted + refused + faulty;
  }

  boolean hasResultsAndDiagnostics() {
    return accepted > 0 && refused > 0;
  }

  /** A line for each kind of fault, with the first input that showed it. */
  List<String> faults() {
    return firstOfKind.entrySet().stream()
        .map(first -> first.getValue() + ": " + first.getKey())
        .toList();
  }

  String summary() {
    return name
        + ": "
        + count()
        + " inputs, "
        + accepted
        + " results, "
        + refused
        + " diagnostics, "
        + faulty
        + " faults";
  }
}
