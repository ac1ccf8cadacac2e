package rechenwerk.core;

import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a tool does, with what it takes.
 *
 * @param name the word after the tool's name; empty if the tool does one thing only
 * @param example arguments that show a typical use
 */
public record Command(
    String name, String summary, Operands operands, List<Option<?>> options, String example) {

  /** The arguments that are not options, and how many there may be. */
  public record Operands(String label, int fewest, int most, String description) {
    /** One file or more. */
    public static Operands files(String description) {
      return new Operands("FILE...", 1, Integer.MAX_VALUE, description);
    }
  }

  /**
   * Compares by name. A record's own comparison is generated when first used, which slows a start.
   */
  public boolean is(Command other) {
    return name.equals(other.name);
  }

  /** Its own options, then those that every tool has. */
  public List<Option<?>> allOptions() {
    List<Option<?>> all = new ArrayList<>(options);
    all.add(Option.ENCODING);
    all.add(Option.MAX_STEPS);
    return all;
  }
}
