package rechenwerk.mincal;

import java.math.BigDecimal;
import java.util.Optional;
import rechenwerk.core.Columns;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Numerals;
import rechenwerk.core.TextOutput;

/** The instructions that write (3.10), and the two devices that they write to. */
final class Teletype {
  /** Standard output. */
  static final int PAPER = 0x00;

  /** Takes the reason why a program gives up. */
  static final int ALARM = 0x01;

  private static final int LONGEST_ALARM = 1_000;

  private final Machine machine;
  private final TextOutput output;
  private final StringBuilder alarm = new StringBuilder();
  private boolean withinLine;

  Teletype(Machine machine, TextOutput output) {
    this.machine = machine;
    this.output = output;
  }

  void write(Instruction order) {
    String text =
        order.prefix() instanceof Prefix.Layout layout ? number(order, layout) : bytes(order);
    if (order.register() == ALARM) {
      alarm.append(text, 0, Math.min(text.length(), LONGEST_ALARM - alarm.length()));
    } else {
      print(text);
    }
  }

  /** What was written to the alarm, as one line. */
  Optional<String> alarm() {
    String text = alarm.toString().replaceAll("\\p{Cntrl}+", " ").strip();
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  /** Ends a line that was begun. */
  void finish() {
    if (withinLine) {
      print("\n");
    }
  }

  /** The line feed alone ends a line; a return and a null leave no mark. */
  private void print(String text) {
    String marks = text.replace("\r", "").replace("\0", "");
    if (!marks.isEmpty()) {
      output.print(marks);
      withinLine = !marks.endsWith("\n");
    }
  }

  private String bytes(Instruction order) {
    StringBuilder text = new StringBuilder();
    int count = order.repeat().count();
    for (int offset = 0;
        text.length() < count;
        offset += order.repeat().operandAdvances() ? 1 : 0) {
      int code = machine.operandByte(offset);
      boolean hexadecimal = order.operation() == Operation.WH;
      text.append(hexadecimal ? Memory.digits(code, 1) : String.valueOf((char) code));
    }
    return text.substring(0, count);
  }

  private String number(Instruction order, Prefix.Layout layout) {
    long value = machine.operandValue(order.type());
    BigDecimal number =
        order.type() == Type.D ? BigDecimal.valueOf((short) value) : Floating.decimal(value);
    String text =
        order.operation() == Operation.WD
            ? Numerals.fixedPoint(number, layout.width(), layout.digits())
            : Numerals.floatingPoint(number, layout.width(), layout.digits());
    if (text.length() > layout.width()) {
      throw new Stop(Diagnostic.quote(text) + " does not fit a field of width " + layout.width());
    }
    return Columns.rightAligned(text, layout.width());
  }
}
