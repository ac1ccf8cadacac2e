package rechenwerk.process;

import java.util.LinkedHashSet;
import java.util.Set;

/** An interrupt and the plans that wait for it. It starts enabled (4-5). */
final class Interrupt {
  private final String name;
  private final Set<Plan> listeners = new LinkedHashSet<>();
  private boolean enabled = true;
  private boolean raised;

  Interrupt(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  Set<Plan> listeners() {
    return listeners;
  }

  boolean isEnabled() {
    return enabled;
  }

  void setEnabled(boolean wanted) {
    enabled = wanted;
  }

  void noteRaised() {
    raised = true;
  }

  boolean wasRaised() {
    return raised;
  }

  boolean wouldWake() {
    return enabled && listeners.stream().anyMatch(Plan::wouldWake);
  }
}
