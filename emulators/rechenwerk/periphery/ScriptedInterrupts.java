package rechenwerk.periphery;

import java.util.Set;
import rechenwerk.core.Meter;

/** The TRIGGER lines of the plant script. Each costs a step, so that an endless series ends. */
record ScriptedInterrupts(Agenda<String> agenda, Meter meter) implements Interrupts {
  @Override
  public long nextTime() {
    return agenda.nextTime();
  }

  @Override
  public String take() {
    meter.spend(1);
    return agenda.take();
  }

  @Override
  public Set<String> pending() {
    return agenda.pending();
  }
}
