package rechenwerk.process;

import java.util.ArrayList;
import java.util.List;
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

  /** The report's macros print a REAL in 15 places with 5 decimals. */
  private static final Format REAL = new Format.Data(Code.E, 15, 5);

  private static final Format WHOLE = field(Code.F, 8);
  private static final Format TENTHS = new Format.Data(Code.F, 12, 1);
  private static final String UNIT = " SEC";

  private record Field(Value value, Format format) {}

  private Teletype() {}

  static void print(Instruction order, Processor processor, Periphery periphery) {
    List<Field> fields =
        order.opcode() == Opcode.FIR
            ? List.of(new Field(new Value.Fixed(processor.index()), WHOLE))
            : fieldsOf(processor.accumulator(order.held()));
    List<Format> formats = new ArrayList<>(fields.stream().map(Field::format).toList());
    formats.add(Format.Control.SKIP);
    Transfer.Output line = periphery.put(DEVICE, formats);
    fields.forEach(field -> line.write(field.value()));
    line.close();
  }

  private static List<Field> fieldsOf(Value value) {
    Field unit = new Field(new Value.Text(UNIT), field(Code.A, UNIT.length()));
    if (value instanceof Value.Duration duration) {
      double seconds = (double) duration.tenths() / Time.TENTHS_PER_SECOND;
      return List.of(new Field(new Value.Real(seconds), TENTHS), unit);
    }
    if (value instanceof Value.Clock clock) {
      return List.of(new Field(new Value.Fixed(clock.seconds()), WHOLE), unit);
    }
    Format format =
        switch (value.type().kind()) {
          case FLOAT -> REAL;
          case BIT -> field(Code.B1, value.type().length());
          case CHARACTER -> field(Code.A, value.type().length());
          default -> WHOLE;
        };
    return List.of(new Field(value, format));
  }

  private static Format field(Code code, int width) {
    return new Format.Data(code, width, Format.Data.NO_DECIMALS);
  }
}
