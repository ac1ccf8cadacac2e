package rechenwerk.periphery;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Columns;
import rechenwerk.core.OutputFile;
import rechenwerk.core.TextOutput;

/** Notes what passes the process endpoints: as lines with their time, and for the plot. */
final class ProcessLog {
  private static final int TIME_WIDTH = "12:00:00.000".length();

  private final Surroundings surroundings;
  private final Optional<OutputFile> logFile;
  private final Optional<OutputFile> plotFile;
  private final TextOutput lines;
  private final ProcessPlot plot;

  ProcessLog(Surroundings surroundings) {
    this.surroundings = surroundings;
    this.logFile = surroundings.option(Options.LOG).map(surroundings::create);
    this.plotFile = surroundings.option(Options.PLOT).map(surroundings::create);
    this.lines = logFile.map(OutputFile::text).orElse(surroundings.invocation().errors());
    this.plot = new ProcessPlot(surroundings.now());
  }

  void sent(Device endpoint, Value value, int number, List<String> options) {
    print(endpoint.label() + " <- " + Values.spelling(value), options);
    sample(endpoint, Device.Direction.OUT, number);
  }

  /** A reading has a line only for the sake of its options, which go out to the device. */
  void received(Device endpoint, Value value, int number, List<String> options) {
    if (!options.isEmpty()) {
      print(endpoint.label() + " -> " + Values.spelling(value), options);
    }
    sample(endpoint, Device.Direction.IN, number);
  }

  void commanded(Device endpoint, List<String> options) {
    print(endpoint.label(), options);
  }

  void finish() {
    logFile.ifPresent(OutputFile::commit);
    if (plotFile.isPresent()) {
      plotFile.get().text().print(plot.draw(surroundings.now()));
      plotFile.get().commit();
    }
  }

  private void sample(Device endpoint, Device.Direction direction, int number) {
    if (plotFile.isPresent()) {
      plot.add(endpoint, direction, surroundings.now(), number);
    }
  }

  private void print(String event, List<String> options) {
    String time = Times.instant(surroundings.now());

    String tail = options.isEmpty() ? "" : " OPT(" + String.join(",", options) + ")";
    lines.println(Columns.rightAligned(time, TIME_WIDTH) + " " + event + tail);
  }
}
