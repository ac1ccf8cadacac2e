package rechenwerk.periphery;

import java.util.List;
import rechenwerk.core.Meter;

/** A GET statement under way (4-6.3). */
final class Get implements Transfer.Input {
  private final FieldSource source;
  private final FormatWalk walk;
  private final Meter meter;

  Get(FieldSource source, List<Format> formats, Meter meter) {
    this.source = source;
    this.meter = meter;
    this.walk = FormatWalk.ofText(formats, this::control, meter);
  }

  @Override
  public Value read(Value.Type type) {
    Format.Data format = FieldRules.check(walk.nextForDatum(), type);
    meter.spend(format.width());
    String field = source.field(format);
    return new FieldReader(format, type, field, source.place()).read();
  }

  @Override
  public void close() {
    walk.finish();
  }

  private void control(Format format) {
    switch (FieldRules.control(format)) {
      case X -> source.passCharacter();
      case SKIP -> source.passLine();
      case PAGE -> throw FieldRules.noPages();
    }
  }
}
