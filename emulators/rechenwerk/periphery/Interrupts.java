package rechenwerk.periphery;

import java.util.Set;

/** The interrupts that the plant script has yet to raise, in order of time. */
public interface Interrupts {
  /** The time of the next one in microseconds, or {@link Long#MAX_VALUE} if none is left. */
  long nextTime();

  /** Removes the next one and gives its name, spelled as the program spells it. */
  String take();

  /** The names of all that are still to come, so that a run can end when nobody waits for them. */
  Set<String> pending();
}
