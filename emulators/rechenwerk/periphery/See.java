package rechenwerk.periphery;

import java.util.Deque;
import java.util.List;
import rechenwerk.core.Meter;
import rechenwerk.periphery.Format.Graphic;

/** A SEE statement under way (4-6.5.1.2). XA and YA belong to the point of the MAP after them. */
final class See implements Transfer.Input {
  private final Device device;
  private final Display display;
  private final Deque<Spot> points;
  private final FormatWalk walk;

  /** Null until the point for the next MAP has been marked. */
  private Spot marked;

  See(Device device, Display display, Deque<Spot> points, List<Format> formats, Meter meter) {
    this.device = device;
    this.display = display;
    this.points = points;
    this.walk = FormatWalk.ofGraphics(formats, this::control, meter);
  }

  @Override
  public Value read(Value.Type type) {
    Format format = walk.nextForDatum();
    if (format != Graphic.XA && format != Graphic.YA) {
      throw notForInput(format);
    }
    if (type.kind() != Value.Kind.FIXED && type.kind() != Value.Kind.FLOAT) {
      throw TransferFailure.error(format + " needs a FIXED or FLOAT variable, not " + type);
    }
    mark();
    Window window = display.window();
    Value.Real coordinate =
        Values.real(
            format == Graphic.XA
                ? window.horizontal().toVirtual(marked.across())
                : window.vertical().toVirtual(marked.up()));
    return type.kind() == Value.Kind.FLOAT ? coordinate : Values.fixed(coordinate.number());
  }

  @Override
  public void close() {
    walk.finish();
  }

  private void control(Format format) {
    if (format != Graphic.MAP) {
      throw notForInput(format);
    }
    mark();
    marked = null;
  }

  private void mark() {
    marked = marked == null ? points.poll() : marked;
    if (marked == null) {
      throw TransferFailure.endOfFile(
          "no track-ball point is left for " + device.label() + "; add a POINT line to --plant");
    }
  }

  private static TransferFailure notForInput(Format format) {
    return TransferFailure.error("SEE takes only XA, YA and MAP, not " + format);
  }
}
