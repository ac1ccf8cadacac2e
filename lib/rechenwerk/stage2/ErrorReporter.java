package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/** Prints the traceback of a fault on channel 4 (2.3.2.3), and says where in the source it lies. */
final class ErrorReporter {
  /** How many calls an abridged traceback shows at each end, and how much of each. */
  private static final int ABRIDGED_CALLS = 5;

  private static final int ABRIDGED_WIDTH = 120;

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
    for (Text line : traceback(overflow || calls.depth() > Limits.NESTING)) {
      invocation.meter().spend(line.length() + 1);
      printer.write(line);
    }
    // The limits behind an overflow are ours, so no dialect leaves them unexplained.
    if (overflow || dialect.explainsErrors() || invocation.arguments().has(Stage2Tool.TRACE)) {
      invocation.diagnostics().add(error(fault.getMessage() + origin()));
    }
  }

  void warn(String message) {
    if (dialect.explainsErrors()) {
      invocation.diagnostics().add(currentLine().warning(currentColumn(), message + origin()));
    }
  }

  /** Gives a stop the place in the source at which the run stands. */
  Abort place(Abort abort) {
    return input.hasLine() ? abort.at(currentLine(), currentColumn()) : abort;
  }

  private Diagnostic error(String message) {
    if (!input.hasLine()) {
      return Diagnostic.error(Location.of(Stage2Tool.NAME), message);
    }
    return currentLine().error(currentColumn(), message);
  }

  private SourceLine currentLine() {
    return calls.isEmpty() ? input.source() : calls.innermost().step().source();
  }

  private int currentColumn() {
    return calls.isEmpty() ? 1 : calls.innermost().step().column();
  }

  private String origin() {
    return calls.isEmpty() ? "" : " (called from " + input.source().location() + ")";
  }

  /**
   * The line being built, if any, then each call from the innermost out. Deep tracebacks are
   * abridged, or a recursion with an error at each level would print them for hours.
   */
  private List<Text> traceback(boolean abridge) {
    if (calls.isEmpty()) {
      return input.hasLine() ? List.of(input.line()) : List.of();
    }
    List<Text> lines = new ArrayList<>();
    if (!calls.innermost().line().isEmpty()) {
      lines.add(calls.innermost().line().text());
    }
    int hidden = calls.depth() - 2 * ABRIDGED_CALLS;
    if (abridge && hidden > 1) {
      addCalls(calls.depth(), calls.depth() - ABRIDGED_CALLS, lines);
      lines.add(Text.of("... " + Limits.format(hidden) + " more ..."));
      addCalls(ABRIDGED_CALLS, 0, lines);
    } else {
      addCalls(calls.depth(), 0, lines);
    }
    return abridge ? lines.stream().map(ErrorReporter::clipped).toList() : lines;
  }

  private void addCalls(int above, int lowest, List<Text> lines) {
    for (int level = above - 1; level >= lowest; level--) {
      lines.add(calls.at(level).call());
    }
  }

  private static Text clipped(Text line) {
    return line.length() <= ABRIDGED_WIDTH ? line : Text.of(line.slice(0, ABRIDGED_WIDTH) + "...");
  }
}
