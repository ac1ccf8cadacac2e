package rechenwerk.periphery;

import java.util.List;
import rechenwerk.core.Meter;

/** Where one PUT statement sends its fields: to a line of a device, or to the records of a file. */
interface FieldSink {
  /** Adds a field. */
  void field(String characters);

  /** Carries out X, SKIP or PAGE. */
  void control(Format.Control control);

  /** Ends the statement. */
  void end();

  /** Carries out the whole statement (4-6.3). */
  default void put(List<Value> data, List<Format> formats, Meter meter) {
    FormatWalk walk = FormatWalk.ofText(formats, each -> control(FieldRules.control(each)), meter);
    for (Value value : data) {
      Format.Data format = FieldRules.check(walk.nextForDatum(), value.type());
      meter.spend(format.width());
      field(FieldWriter.write(format, value));
    }
    walk.finish();
    end();
  }
}
