package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;

/** Prints the traceback of a fault on channel 4 (2.3.2.3), and says where in the source it lies. */
final class ErrorReporter {
  /** How many calls the traceback of an overflow shows at each end, and how much of each. */
  private static final int OVERFLOW_CALLS = 5;

  private static final int OVERFLOW_WIDTH = 120;

  private final CallStack calls;
  private final Input input;
  private final Channel printer;
  private final Dialect dialect;
  private final Invocation invocation;
  private boolean failed;

  ErrorReporter(
      CallStack calls, Input input, Channel printer, Dialect dialect, Invocation invocation) {
    this.calls = calls;
    this.input = input;
    this.printer = printer;
    this.dialect = dialect;
    this.invocation = invocation;
  }

  boolean hasReported() {
    return failed;
  }

  void report(Fault fault) {
    failed = true;
    printer.write(Text.of(fault.kind().message(dialect)));
    boolean overflow = fault.kind() == ErrorKind.OVERFLOW;
    for (Text line : overflow ? abridged(traceback()) : traceback()) {
      invocation.meter().spend(line.length() + 1);
      printer.write(line);
    }
    // The limits behind an overflow are ours, so no dialect leaves them unexplained.
    if (overflow || dialect.explainsErrors() || invocation.arguments().has(Stage2Tool.TRACE)) {
      add(Diagnostic.Severity.ERROR, fault.getMessage());
    }
  }

  void warn(String message) {
    if (dialect.explainsErrors()) {
      add(Diagnostic.Severity.WARNING, message);
    }
  }

  /** Gives a stop the place in the source at which the run stands. */
  Abort place(Abort abort) {
    if (!calls.isEmpty()) {
      Step step = calls.innermost().step();
      return abort.at(step.source(), step.column());
    }
    return input.hasLine() ? abort.at(input.source(), 1) : abort;
  }

  private void add(Diagnostic.Severity severity, String message) {
    String origin = calls.isEmpty() ? "" : " (called from " + input.source().location() + ")";
    Diagnostic placed = place(new Abort(message + origin)).diagnostic(Location.of(Stage2Tool.NAME));
    invocation
        .diagnostics()
        .add(new Diagnostic(severity, placed.location(), placed.message(), placed.excerpt()));
  }

  /** The line being built, if any, then each call from the innermost out. */
  private List<Text> traceback() {
    if (calls.isEmpty()) {
      return input.hasLine() ? List.of(input.line()) : List.of();
    }
    List<Text> lines = new ArrayList<>();
    if (!calls.innermost().line().isEmpty()) {
      lines.add(calls.innermost().line().text());
    }
    for (int level = calls.depth() - 1; level >= 0; level--) {
      lines.add(calls.at(level).call());
    }
    return lines;
  }

  private static List<Text> abridged(List<Text> traceback) {
    List<Text> lines = new ArrayList<>();
    int hidden = traceback.size() - 2 * OVERFLOW_CALLS;
    for (int index = 0; index < traceback.size(); index++) {
      Text line = traceback.get(index);
      if (index < OVERFLOW_CALLS || index >= OVERFLOW_CALLS + hidden) {
        boolean fits = line.length() <= OVERFLOW_WIDTH;
        lines.add(fits ? line : Text.of(line.slice(0, OVERFLOW_WIDTH) + "..."));
      } else if (index == OVERFLOW_CALLS) {
        lines.add(Text.of("... " + Limits.format(hidden) + " more ..."));
      }
    }
    return lines;
  }
}
