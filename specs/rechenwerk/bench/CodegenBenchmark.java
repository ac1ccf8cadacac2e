package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** STAGE 2 with each code generator: on the report's size of program, and on long ones. */
final class CodegenBenchmark implements Benchmark {
  /** What 150 instructions took on the CDC 6600 (STAGE 2 report, 2.4.7). */
  private static final double REPORT_SECONDS = 15.5;

  private static final int REPORT_INSTRUCTIONS = 150;
  private static final int LONG_PROGRAM = 30_000;

  /** The CIMIC of {@code IF V(I) GT 7 THEN I = I * 3; FI;} for the line with this number. */
  private static final String STATEMENT =
      """
      LINE %d $
      LOAD INT LOCAL I() $
      CHECK INT CONST () A 9 $
      LDX INT LOCAL I() $
      MPX INT CONST () E INT $
      LOAD INT LOCAL V(-1*INT)+ $
      CMP INT CONST () A 7 $
      JLE,I INSTR CODE L.%1$d() $
      LOAD INT LOCAL I() $
      MPY INT CONST () A 3 $
      STORE INT LOCAL I() $
      LOC L.%1$d() $
      """;

  private static final int INSTRUCTIONS_OF_A_STATEMENT = 10;
  private static final String MODULE =
      """
      START BENCH() $
      BEGIN TASK MODUL MAIN() $
      SPACE INT LOCAL I() A 1 $
      SPACE INT LOCAL V(9*INT) $
      LINK TASK MODUL MAIN() $
      %sTERM TASK MODUL MAIN() $
      END TASK MODUL MAIN() $
      FINISH BENCH() $
      """;

  private final Path folder;

  CodegenBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "codegen";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    List<Target> targets = new ArrayList<>();
    for (String machine : List.of("mincal", "nova")) {
      Path macros = macrosOf(machine);
      Job small = translation(macros, REPORT_INSTRUCTIONS);
      Job large = translation(macros, LONG_PROGRAM);
      Job tenfold = translation(macros, 10 * LONG_PROGRAM);
      Map<Job, Double> seconds = Job.time(List.of(small, large, tenfold));
      if (Files.size(tenfold.output()) < 9 * Files.size(large.output())) {
        throw new IOException("the long translation is cut short; see " + tenfold.output());
      }
      String beside = "150 instructions for the " + machine + ", CDC 6600 / here";
      targets.add(new Target(beside, REPORT_SECONDS, seconds.get(small), Target.Bound.AT_LEAST, 1));
      String growth = "Instructions for the " + machine + ", 300,000 / 30,000";
      targets.add(
          new Target(growth, seconds.get(tenfold), seconds.get(large), Target.Bound.AT_MOST, 11));
    }
    return targets;
  }

  private Path macrosOf(String machine) throws IOException, InterruptedException {
    Path kept = folder.resolve(machine + "-files");
    Path empty = folder.resolve("empty.prl");
    Files.writeString(empty, "MODULE M; PROBLEM; T: TASK ; END; MODEND;");
    String[] words = {"pearl", "run", "" + empty, "--target", machine, "--keep", "" + kept};
    Job.ofLauncher(folder.resolve("empty.out"), words).runOnce();
    return kept.resolve("macros.s2");
  }

  private static Job translation(Path macros, int instructions) throws IOException {
    String code =
        IntStream.rangeClosed(1, instructions / INSTRUCTIONS_OF_A_STATEMENT)
            .mapToObj(line -> String.format(Locale.ROOT, STATEMENT, line))
            .collect(Collectors.joining());
    Path cimic = macros.resolveSibling(instructions + ".cim");
    Files.writeString(cimic, MODULE.formatted(code));
    return Job.ofLauncher(
        macros.resolveSibling(instructions + ".asm"), "stage2", "" + macros, "" + cimic);
  }
}
