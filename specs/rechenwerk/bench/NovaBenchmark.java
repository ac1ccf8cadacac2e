package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Three tapes of a billion instructions each, here and on SIMH. */
final class NovaBenchmark implements Benchmark {
  /** Each program takes its rounds from the switches, and answers in this cell. */
  private static final String RESULT_CELL = "41";

  private record Program(String name, int rounds) {}

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("sieve", 5_645), new Program("fibonacci", 5_375), new Program("sort", 8_510));

  private final Path folder;

  NovaBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "nova";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    List<Target> targets = new ArrayList<>();
    for (Program program : PROGRAMS) {
      targets.add(besideSimh(program));
    }
    return targets;
  }

  private Target besideSimh(Program program) throws IOException, InterruptedException {
    Path tape = assemble(program.name(), folder);
    Job simh = simh(tape, program.rounds());
    Job ours =
        Job.ofLauncher(
            Path.of(tape + ".out"),
            "nova",
            "run",
            tape.toString(),
            "--switches=" + Integer.toOctalString(program.rounds()),
            "--dump=" + RESULT_CELL,
            "--time");
    Map<Job, Double> seconds = Job.time(List.of(simh, ours));
    long instructions = ours.instructions();
    if (instructions != simh.figure("Time:\\s*(\\d+)") || resultOf(ours) != resultOf(simh)) {
      throw new IOException("the two Novas disagree on " + tape + "; see " + folder);
    }
    String subject =
        String.format(
            Locale.ROOT, "%,d instructions of %s, SIMH / ours", instructions, program.name());
    return new Target(subject, seconds.get(simh), seconds.get(ours), Target.Bound.AT_LEAST, 1);
  }

  /** Has GEASM write the tape of a program in {@code specs/nova}. */
  static Path assemble(String name, Path folder) throws IOException, InterruptedException {
    Path tape = folder.resolve(name + ".ab");
    String source = "specs/nova/" + name + ".asm";
    Job.ofLauncher(Path.of(tape + ".log"), "geasm", "--machine=nova", source, "-o", tape.toString())
        .runOnce();
    return tape;
  }

  /** SIMH runs the tape, and prints its result and the count of instructions. */
  static Job simh(Path tape, int rounds) throws IOException {
    String commands =
        """
        set cpu nova3
        load %s
        deposit SR %o
        go
        examine %s
        show time
        quit
        """
            .formatted(tape, rounds, RESULT_CELL);
    Path script = Files.writeString(Path.of(tape + ".simh"), commands);
    return new Job(List.of("dgnova", script.toString()), Map.of(), Path.of(script + ".out"));
  }

  /** The cell with the result, which both machines print in octal. */
  static long resultOf(Job job) throws IOException {
    return Long.parseLong(Long.toString(job.figure("(?m)^0*" + RESULT_CELL + ":?\\s+(\\d+)")), 8);
  }
}
