package rechenwerk.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import picocli.CommandLine;
import rechenwerk.syntab.Activation;
import rechenwerk.syntab.CommandLanguage;
import rechenwerk.syntab.CommandSystem;

/**
 * Decoding against picocli. A command takes too little time for a process, so both run in this one.
 */
final class SyntabBenchmark implements Benchmark {
  private static final int COMMANDS = 100_000;
  private static final int PAGE_SUM = 10 + 20 + 1 + 3 + 70;
  private static final String LINE = "PRINT 10 20 DRAFT COPIES=3 WIDTH=70";
  private static final String[] WORDS = {"print", "10", "20", "DRAFT", "--copies=3", "--width=70"};
  private static final String DEFINITION =
      """
      command 1 PRINT/2
        syntax first <last> quality (copies width)
        first   ZAHL
        last    ZAHL default 0
        quality KENNWORT FINAL/1=0 DRAFT/1=1
        copies  ZAHL after COPIES/1= default 1
        width   ZAHL after WIDTH/1= default 80
      """;

  private enum Quality {
    FINAL,
    DRAFT
  }

  /** The same command for picocli, which is spared the splitting of the line. */
  @CommandLine.Command(name = "print")
  private static final class Print {
    @CommandLine.Parameters(index = "0")
    private int first;

    @CommandLine.Parameters(index = "1")
    private int last;

    @CommandLine.Parameters(index = "2")
    private Quality quality;

    @CommandLine.Option(names = "--copies")
    private int copies;

    @CommandLine.Option(names = "--width")
    private int width;
  }

  private final Print print = new Print();
  private final CommandLine picocli =
      new CommandLine(CommandLine.Model.CommandSpec.create()).addSubcommand(print);
  private final CommandSystem system =
      new CommandSystem(CommandLanguage.compile(DEFINITION)).on(1, this::add);
  private long sum;

  @Override
  public String tool() {
    return "syntab";
  }

  @Override
  public List<Target> measure() throws IOException {
    double[] theirs = new double[Job.RUNS];
    double[] ours = new double[Job.RUNS];
    for (int run = 0; run < Job.RUNS; run++) {
      theirs[run] = seconds(this::parse);
      ours[run] = seconds(this::decode);
    }
    long before = allocatedBytes();
    seconds(this::decode);
    long bytes = (allocatedBytes() - before) / COMMANDS;
    System.out.println(
        "syntab: bytes allocated for a command of five operands: "
            + bytes
            + " (target: 0) "
            + (bytes == 0 ? "met" : "MISSED"));
    return List.of(
        new Target(
            "syntab: picocli against the tables, 100,000 commands in one process",
            Job.median(theirs),
            Job.median(ours),
            Target.Bound.AT_LEAST,
            10));
  }

  private double seconds(Runnable command) throws IOException {
    sum = 0;
    long start = System.nanoTime();
    for (int count = 0; count < COMMANDS; count++) {
      command.run();
    }
    long nanoseconds = System.nanoTime() - start;
    if (sum != (long) PAGE_SUM * COMMANDS) {
      throw new IOException("a command was decoded wrongly");
    }
    return nanoseconds / 1e9;
  }

  private void parse() {
    picocli.parseArgs(WORDS);
    sum += print.first + print.last + print.quality.ordinal() + print.copies + print.width;
  }

  private void decode() {
    system.execute(LINE);
  }

  private void add(Activation activation) {
    sum += activation.number("first") + activation.number("last") + activation.number("quality");
    sum += activation.number("copies") + activation.number("width");
  }

  private static long allocatedBytes() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
