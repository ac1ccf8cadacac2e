package rechenwerk.process;

import java.util.List;
import java.util.Set;

/**
 * A task or procedure after linking.
 *
 * @param entry the place of its first instruction in the code; its last one is a TERM
 * @param level 1, and one more for each task or procedure around it
 * @param frame its parameters and variables as they are at the start
 * @param priority of a task
 * @param files those that it declares, of which each activation or call has its own
 */
public record Routine(
    String name,
    int entry,
    int level,
    long[] frame,
    int priority,
    Set<Trait> traits,
    List<LocalFile> files) {
  /** Of a task that names no priority. */
  public static final int LOWEST_PRIORITY = Integer.MAX_VALUE;

  /** A file, and the cell of the frame that names it. */
  public record LocalFile(String name, int cell) {}

  /** What else the computer must know. */
  public enum Trait {
    TASK,
    FUNCTION,
    REENTRANT,
    /** No path leads to its TERM. */
    ENDLESS
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
