package rechenwerk.periphery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Example;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;

/** Runs the examples in {@code specs/periphery}. {@code docs/development.md} gives the format. */
class ExamplesSpec {
  private static final String TYPED = "<";
  private static final String SCRIPTED = "|";

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.tests("periphery", ExamplesSpec::run, run -> run.out().lines().toList());
  }

  /** A run whose standard output is all its results: lines in brackets, the log, the pictures. */
  private static Transcript run(String example) {
    MemoryWorkspace files = new MemoryWorkspace();
    Bench.write(files, Bench.PLANT, marked(example, SCRIPTED));
    String program = example.replaceAll("(?m)^[<|].*", "");
    String input = marked(example, TYPED).replace("\\t", "\t");
    Transcript run =
        Bench.run(files, program, input, "--plant", Bench.PLANT, "--log", "log", "--picture", "p");

    List<String> results = new ArrayList<>();
    Bench.printed(run).forEach(line -> results.add("[" + line.replace("\f", "\\f") + "]"));
    if (files.exists("log")) {
      Bench.read(files, "log").lines().map(String::strip).forEach(results::add);
    }
    String picture = "p";
    for (int number = 1; files.exists(picture); picture = "p-" + ++number) {
      for (Drawing drawing : Drawing.in(Bench.read(files, picture))) {
        results.add(number + " " + drawing);
      }
    }
    return new Transcript(String.join("\n", results), run.err(), run.outcome());
  }

  private static String marked(String example, String mark) {
    return example
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.replaceFirst("^. ?", "") + "\n")
        .collect(Collectors.joining());
  }
}
