package rechenwerk.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import rechenwerk.CaseFile;
import rechenwerk.Transcript;
import rechenwerk.book.BookJobs;
import rechenwerk.cell.Job;
import rechenwerk.core.SourceText;

/** The seeds of each language, from the book's cells, the cases and {@code specs/seeds}. */
final class Corpus {
  static final Path OWN_SEEDS = Path.of("specs/seeds");
  static final String TAPE = "nova";
  static final String DEFINITIONS = "definitions";
  static final String OPTIONS = "options";

  /** A call that takes more is cut off there. */
  static final long MOST_STEPS = 300_000;

  private final SortedMap<String, List<Seed>> seeds = new TreeMap<>();

  static Corpus read() throws IOException {
    Corpus corpus = new Corpus();
    BookJobs.forEach((job, source) -> corpus.add(callOf(job, source), job.fileName()));
    for (Path folder : List.of(Path.of("specs/cases"), OWN_SEEDS)) {
      for (Path file : CaseFile.under(folder)) {
        CaseFile test = CaseFile.read(file);
        corpus.add(callOf(test), test.sourceName());
      }
    }
    return corpus;
  }

  static Call callOf(CaseFile test) {
    Call call = Call.of(test.tool(), test.arguments(), test.section("input"));
    for (Map.Entry<String, String> file : test.files().entrySet()) {
      call = call.withText(file.getKey(), file.getValue());
    }
    return call;
  }

  private static Call callOf(Job job, byte[] source) {
    Call call = Call.of(job.tool(), job.arguments(), job.input().map(SourceText::text).orElse(""));
    for (Map.Entry<String, SourceText> file : job.files().entrySet()) {
      call = call.withText(file.getKey(), file.getValue().text());
    }
    return call.with(job.fileName(), source);
  }

  Set<String> languages() {
    return seeds.keySet();
  }

  List<Seed> seedsOf(String language) {
    return seeds.get(language);
  }

  /**
   * A program that a compiler runs is also a seed for compiling alone, and so is its translation.
   */
  void add(Call call, String source) {
    Transcript sound = addParts(call);
    if (Handover.isCompiler(call) && sound.exit() == 0 && call.arguments().get(0).equals("run")) {
      Call compiling = call.withArguments(List.of("compile", source));
      String withoutInserts = Handover.withoutStart(call.parts().get(source));
      addSeed(call.toolName(), compiling.with(source, withoutInserts), source, 0);
      Transcript compiled = compiling.run(MOST_STEPS);
      if (compiled.exit() == 0) {
        addParts(Handover.next(call, "run", compiled.out()));
      }
    }
  }

  private Transcript addParts(Call call) {
    Transcript sound = call.run(MOST_STEPS);
    long steps = Math.min(sound.outcome().steps(), MOST_STEPS);
    call.parts().keySet().forEach(part -> addSeed(languageOf(call, part), call, part, steps));
    return sound;
  }

  private void addSeed(String language, Call call, String part, long steps) {
    Seed seed = new Seed(language, call, part, steps);
    if (!seed.content().isEmpty()) {
      seeds.computeIfAbsent(language, name -> new ArrayList<>()).add(seed);
    }
  }

  private static String languageOf(Call call, String part) {
    List<String> arguments = call.arguments();
    int place = arguments.indexOf(part);
    String before = place > 0 ? arguments.get(place - 1) : "";
    return switch (before) {
      case "--plant" -> "plant";
      case "--commands" -> "console";
      case "job" -> "job";
      default -> part.equals(Call.INPUT) ? languageOfInput(call) : languageOfName(call, part);
    };
  }

  private static String languageOfInput(Call call) {
    if (call.arguments().contains("--console")) {
      return "console";
    }
    return switch (call.toolName()) {
      case "syntab" -> "commands";
      case "stage2" -> "stage2";
      default -> "typed";
    };
  }

  private static String languageOfName(Call call, String part) {
    if (part.equals(Call.ARGUMENTS)) {
      return OPTIONS;
    }
    if (part.endsWith(".dataset")) {
      return "dataset";
    }
    return part.endsWith(".gdf") ? DEFINITIONS : call.toolName();
  }
}
