package rechenwerk.mincal;

import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;

/** Prints each instruction with what it left in its registers, the high byte first. */
final class Trace {
  private static final int STATEMENT_COLUMNS = 28;

  private final Machine machine;
  private final TextOutput output;
  private boolean link;

  Trace(Machine machine, TextOutput output) {
    this.machine = machine;
    this.output = output;
  }

  void executed(Program.Step step) {
    Instruction order = step.instruction();
    String line =
        Memory.digits(step.address(), Type.D.bytes)
            + "  "
            + Columns.field(step.statement().toString(), STATEMENT_COLUMNS)
            + registers(order);
    if (link != machine.link) {
      link = machine.link;
      line += link ? "  link=1" : "  link=0";
    }
    output.println(line.stripTrailing());
  }

  private String registers(Instruction order) {
    int count = bytesChanged(order);
    if (count == 0) {
      return "";
    }
    StringBuilder text = new StringBuilder(Memory.name(order.register()) + "=");
    for (int offset = count - 1; offset >= 0; offset--) {
      text.append(Memory.digits(machine.memory.read(order.register() + offset), 1));
    }
    if (order.type() == Type.G) {
      text.append(
          " ("
              + Floating.decimal(machine.memory.read(order.register(), count)).toPlainString()
              + ")");
    }
    return text.toString();
  }

  private static int bytesChanged(Instruction order) {
    return switch (order.operation()) {
      case AB, MP, DV -> Type.G.bytes;
      case IT, CS -> Type.D.bytes;
      case LD, AD, SB, AN, OR, EO, PO, SLO, SRO, SLC, SRC, INE -> order.repeat().count();
      default -> 0;
    };
  }
}
