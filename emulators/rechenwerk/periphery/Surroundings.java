package rechenwerk.periphery;

import java.util.Optional;
import java.util.function.LongSupplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Meter;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;

/** What the devices need of the run: its files and budget, and the virtual clock. */
record Surroundings(Invocation invocation, LongSupplier clock) {
  Meter meter() {
    return invocation.meter();
  }

  /** The virtual time in microseconds. */
  long now() {
    return clock.getAsLong();
  }

  <T> Optional<T> option(Option<T> option) {
    return invocation.arguments().get(option);
  }

  /** Adds a warning about the run as a whole, which bears the name of the program's first file. */
  void warn(String message) {
    invocation.diagnostics().add(Diagnostic.warning(program(), message));
  }

  /** Writes one result of the run. If it fails, that is reported and the others are still saved. */
  void attempt(Runnable writing) {
    boolean budgetWasSpent = meter().exhausted();
    try {
      writing.run();
    } catch (Abort abort) {
      Diagnostic diagnostic = abort.diagnostic(program());
      boolean onlyRepeatsIt = budgetWasSpent && diagnostic.location().equals(program());
      if (!onlyRepeatsIt) {
        invocation.diagnostics().add(diagnostic);
      }
    }
  }

  /** Starts a file for results, which must not replace the plant script. */
  OutputFile create(String name) {
    boolean isScript =
        option(Options.PLANT)
            .filter(script -> !script.equals(Invocation.STANDARD_STREAM))
            .filter(script -> invocation.workspace().sameFile(script, name))
            .isPresent();
    if (isScript) {
      throw new Abort(
          Location.of(name), "cannot write the file: it is the plant script; choose another name");
    }
    return invocation.create(name);
  }

  private Location program() {
    return Location.of(invocation.arguments().operands().get(0));
  }
}
