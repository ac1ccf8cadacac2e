package rechenwerk.process;

import java.util.List;
import java.util.Optional;
import rechenwerk.periphery.Device;
import rechenwerk.periphery.Format;
import rechenwerk.periphery.Format.Code;
import rechenwerk.periphery.Periphery;
import rechenwerk.periphery.Transfer;
import rechenwerk.periphery.Value;

/** The output helpers of the STAGE 2 report's test program (its section 3.10). */
final class Teletype {
  /** The device that they print on, which no program can name. */
  static final Device DEVICE =
      new Device(
          "the teletype",
          Device.SINGLE,
          Device.Kind.TEXT,
          Device.Direction.OUT,
          Device.Wiring.of("teletype"));

  // The report's macros print a REAL in 15 places with 5 decimals.
  private static final Format REAL = new Format.Data(Code.E, 15, 5);
  private static final Format DURATION = new Format.Data(Code.F, 12, 1);
  private static final int NUMBER_WIDTH = 8;

  private Teletype() {}

  static void print(Instruction order, Processor processor, Periphery periphery) {
    Mode held = order.held();
    Value value =
        order.opcode() == Opcode.FIR
            ? new Value.Fixed(processor.index())
            : processor.accumulator(held);
    Format format =
        switch (order.opcode()) {
          case EFORM -> REAL;
          case FDUR -> DURATION;
          case FBIT -> field(Code.B1, held.length());
          case FTEXT -> field(Code.A, held.length());
          default -> field(Code.F, NUMBER_WIDTH);
        };
    String unit = " SEC";
    List<Format> formats = List.of(format, field(Code.A, unit.length()), Format.Control.SKIP);
    Optional<Value> seconds = inSeconds(value);
    Transfer.Output line =
        periphery.put(DEVICE, seconds.isPresent() ? formats : List.of(format, Format.Control.SKIP));
    line.write(seconds.orElse(value));
    seconds.ifPresent(printed -> line.write(new Value.Text(unit)));
    line.close();
  }

  private static Optional<Value> inSeconds(Value value) {
    if (value instanceof Value.Duration duration) {
      return Optional.of(new Value.Real((double) duration.tenths() / Time.TENTHS_PER_SECOND));
    }
    return value instanceof Value.Clock clock
        ? Optional.of(new Value.Fixed(clock.seconds()))
        : Optional.empty();
  }

  private static Format field(Code code, int width) {
    return new Format.Data(code, width, Format.Data.NO_DECIMALS);
  }
}
