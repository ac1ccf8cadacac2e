package rechenwerk.timing;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Columns;
import rechenwerk.core.Command;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Host;
import rechenwerk.core.Invocation;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Meter;
import rechenwerk.core.Option;
import rechenwerk.core.Outcome;
import rechenwerk.core.OutputFile;
import rechenwerk.core.SourceText;
import rechenwerk.core.TextOutput;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.timing.Study.Result;

/** The {@code timing} tool. */
public final class TimingTool implements Tool {
  private static final int COLUMN_WIDTH = 8;
  private static final String DECK = "deck.s2";

  private static final Option<String> PLOT =
      Option.file("--plot", "Draw seconds and steps into FILE, as SVG.");
  private static final Usage USAGE =
      Usage.of(
          "timing",
          new Command(
              "",
              "Repeat the STAGE 2 report's timing study, counting steps.",
              new Command.Operands("TABLE", 1, 1, "The decks to run, one to a row."),
              List.of(PLOT),
              "calls.timing --plot calls.svg"));

  private final Tool subject;

  /** A study of this macro processor, which is run like any other tool. */
  public TimingTool(Tool subject) {
    this.subject = subject;
  }

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "timing";
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    SourceText table = invocation.readSource(invocation.arguments().operands().get(0));
    Study study = new StudyParser(invocation.diagnostics()).parse(table);
    if (invocation.diagnostics().hasErrors()) {
      return ExitStatus.FAILURE;
    }
    List<Result> results = new ArrayList<>();
    for (Experiment experiment : study.experiments()) {
      results.add(new Result(experiment, countSteps(experiment, invocation.meter())));
    }
    printTable(study.columns(), results, invocation.output());
    Optional<String> plotFile = invocation.arguments().get(PLOT);
    if (plotFile.isPresent()) {
      OutputFile picture = invocation.create(plotFile.get());
      picture.text().print(new Plot(study.columns().get(0), results).draw());
      picture.commit();
    }
    return ExitStatus.SUCCESS;
  }

  private long countSteps(Experiment experiment, Meter meter) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    workspace.put(DECK, experiment.deck().getBytes(StandardCharsets.UTF_8));
    Host host =
        new Host(
            workspace,
            new ByteArrayInputStream(new byte[0]),
            new Wastebasket(),
            new Wastebasket(),
            Budget.UNLIMITED.withSteps(meter.stepsLeft()));
    Outcome outcome = host.run(subject, List.of(DECK));
    meter.spend(outcome.steps());
    if (outcome.status() != ExitStatus.SUCCESS) {
      String series = Diagnostic.quote(experiment.series());
      throw new Abort("a deck of " + series + " fails: " + outcome.diagnostics().get(0).message());
    }
    return outcome.steps();
  }

  private static void printTable(List<Setting> columns, List<Result> results, TextOutput output) {
    List<String> headings = new ArrayList<>(columns.stream().map(Setting::heading).toList());
    headings.addAll(List.of("seconds", "steps"));
    output.println(aligned(headings, headings) + "series");
    for (Result result : results) {
      Experiment experiment = result.experiment();
      List<String> values = new ArrayList<>();
      for (Setting column : columns) {
        values.add(Integer.toString(experiment.get(column)));
      }
      values.add(BigDecimal.valueOf(experiment.milliseconds(), 3).toPlainString());
      values.add(Long.toString(result.steps()));
      output.println(aligned(values, headings) + experiment.series());
    }
  }

  private static String aligned(List<String> values, List<String> headings) {
    StringBuilder row = new StringBuilder();
    for (int index = 0; index < values.size(); index++) {
      int width = Math.max(COLUMN_WIDTH, headings.get(index).length());
      row.append(Columns.rightAligned(values.get(index), width)).append("  ");
    }
    return row.toString();
  }

  private static final class Wastebasket extends OutputStream {
    @Override
    public void write(int value) {}

    @Override
    public void write(byte[] bytes, int offset, int count) {}
  }
}
