package rechenwerk.core;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The surroundings in which a tool runs: files, the standard streams, a budget, a pace, and the
 * terminal if a person sits at one.
 */
public record Host(
    Workspace workspace,
    InputStream input,
    OutputStream output,
    OutputStream errors,
    Budget budget,
    Pacer pacer,
    Supplier<Optional<Terminal>> terminal) {
  /** A host without a clock and a terminal. */
  public Host(
      Workspace workspace,
      InputStream input,
      OutputStream output,
      OutputStream errors,
      Budget budget) {
    this(workspace, input, output, errors, budget, Pacer.NONE, Optional::empty);
  }

  /**
   * Runs a tool with the words that follow its name. Diagnostics are printed to {@link #errors}
   * after the tool's own text, and also returned.
   *
   * @throws java.io.UncheckedIOException if a stream cannot be written, as when a pipe has closed
   */
  public Outcome run(Tool tool, List<String> words) {
    Outcome outcome = runQuietly(tool, words);
    // Not charged to the budget: the message that the budget is spent must get through.
    TextOutput messages = new TextOutput(errors, new Meter(Budget.UNLIMITED));
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      messages.print(diagnostic.render());
    }
    messages.flush();
    return outcome;
  }

  /** Like {@link #run}, but the diagnostics are only returned: for a tool that calls another. */
  public Outcome runQuietly(Tool tool, List<String> words) {
    try {
      return run(tool, Arguments.parse(tool.usage(), words));
    } catch (UsageException wrong) {
      Diagnostic diagnostic = Diagnostic.error(nameOf(tool), wrong.getMessage());
      return new Outcome(ExitStatus.USAGE, List.of(diagnostic), 0, false);
    }
  }

  private Outcome run(Tool tool, Arguments arguments) {
    long asked = arguments.get(Option.MAX_STEPS).orElse(Long.MAX_VALUE);
    Meter meter = new Meter(budget.withSteps(Math.min(asked, budget.steps())));
    SourceAllowance allowance = new SourceAllowance(budget.scaled(tool.mostSourceWords()));
    Invocation invocation = new Invocation(this, arguments, meter, allowance);
    ExitStatus status = ExitStatus.FAILURE;
    List<Diagnostic> last = List.of();
    try {
      status = tool.run(invocation);
    } catch (Abort abort) {
      last = List.of(abort.diagnostic(nameOf(tool)));
    } finally {
      invocation.finish();
    }
    List<Diagnostic> diagnostics = new ArrayList<>(invocation.diagnostics().list());
    diagnostics.addAll(last);
    if (status == ExitStatus.SUCCESS && invocation.diagnostics().hasErrors()) {
      status = ExitStatus.FAILURE;
    }
    return new Outcome(status, List.copyOf(diagnostics), meter.steps(), meter.exhausted());
  }

  private static Location nameOf(Tool tool) {
    return Location.of(tool.usage().name());
  }
}
