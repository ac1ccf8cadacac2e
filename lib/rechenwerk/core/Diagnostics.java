package rechenwerk.core;

import java.util.ArrayList;
import java.util.List;

/** Collects the diagnostics of one run, in the order in which they arise. */
public final class Diagnostics {
  private final List<Diagnostic> kept = new ArrayList<>();
  private Location firstOmitted;
  private long omitted;
  private boolean failed;

  /** Adds a diagnostic. Past {@link Limits#DIAGNOSTICS} it is only counted. */
  public void add(Diagnostic diagnostic) {
    failed |= diagnostic.isError();
    if (kept.size() < Limits.DIAGNOSTICS) {
      kept.add(diagnostic);
      return;
    }
    if (omitted == 0) {
      firstOmitted = Location.of(diagnostic.location().file(), diagnostic.location().line());
    }
    omitted++;
  }

  /** Whether any error has been added. */
  public boolean hasErrors() {
    return failed;
  }

  /** The diagnostics, ending with a count of those that were left out. */
  public List<Diagnostic> list() {
    List<Diagnostic> all = new ArrayList<>(kept);
    if (omitted > 0) {
      String message = "further messages from here on are not shown: " + Limits.format(omitted);
      all.add(Diagnostic.warning(firstOmitted, message));
    }
    return List.copyOf(all);
  }
}
