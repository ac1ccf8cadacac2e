package rechenwerk.stage2;

import java.util.List;
import rechenwerk.core.SourceLine;

/** A compiled code body (2.3.1.2). Its last step returns to the caller. */
final class Body {
  /**
   * An instruction with its place in the source.
   *
   * @param nextLine the address of the first step of the following source line, for skips
   */
  record Step(Instruction instruction, SourceLine source, int column, int nextLine) {}

  private final Step[] steps;
  private final int symbols;

  Body(List<Step> steps, int symbols) {
    this.steps = steps.toArray(new Step[0]);
    this.symbols = symbols;
  }

  Step at(int address) {
    return steps[address];
  }

  boolean endsAt(int address) {
    return address == steps.length - 1;
  }

  /** How many different generated symbols it uses. */
  int symbols() {
    return symbols;
  }
}
