package rechenwerk.nova;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Limits;
import rechenwerk.core.TextOutput;

/** Prints each instruction with the registers that it changed. A wait is shown only once. */
final class Trace implements Machine.Tracer {
  private final Registers registers;
  private final TextOutput output;
  private List<String> before;
  private String lastLine = "";
  private String lineBeforeLast = "";
  private long repeated;

  Trace(Registers registers, TextOutput output) {
    this.registers = registers;
    this.output = output;
    this.before = registers.describe();
  }

  @Override
  public void executed(int address, int word) {
    List<String> after = registers.describe();
    List<String> changed = new ArrayList<>(after);
    changed.removeAll(before);
    before = after;
    String instruction =
        Disassembler.cell(address, word) + "  " + Disassembler.column(address, word);
    show((instruction + String.join("  ", changed)).stripTrailing());
  }

  @Override
  public void interrupted(String cause) {
    show("interrupt from " + cause);
  }

  /** Prints how many lines were left out last. */
  void finish() {
    if (repeated > 0) {
      output.println("... and " + Limits.format(repeated) + " more in this loop");
      repeated = 0;
    }
  }

  /** A wait is a loop of one or two instructions, so its lines equal those two before them. */
  private void show(String line) {
    if (line.equals(lineBeforeLast)) {
      repeated++;
    } else {
      finish();
      output.println(line);
    }
    lineBeforeLast = lastLine;
    lastLine = line;
  }
}
