package rechenwerk.periphery;

import java.util.List;
import rechenwerk.core.Meter;
import rechenwerk.periphery.Format.Graphic;
import rechenwerk.periphery.Window.Range;

/** A screen or plotter with the registers of 4-6.5.3.3, which last from statement to statement. */
final class Display {
  /** The hardware steps from the middle to an edge, which XI counts. */
  private static final int STEPS_TO_EDGE = 512;

  private static final int BRIGHTEST = 2;

  private final Device device;
  private final Gallery gallery;
  private Range horizontal = Window.AT_START.horizontal();
  private Range vertical = Window.AT_START.vertical();

  /** The point in virtual coordinates, and what each MAP adds to them first. */
  private double across;

  private double up;
  private double stepAcross;
  private double stepUp;
  private int increment;
  private int brightness;
  private int interpolation;
  private Spot beam = Spot.CENTRE;

  /** Null until something is lit after the last FRAME. */
  private Picture picture;

  private boolean mapped;
  private boolean lit;

  Display(Device device, Gallery gallery) {
    this.device = device;
    this.gallery = gallery;
  }

  Window window() {
    return new Window(horizontal, vertical);
  }

  /** Carries out a DRAW statement (4-6.5.2). */
  void draw(List<Value> data, List<Format> formats, Meter meter) {
    FormatWalk walk = FormatWalk.ofGraphics(formats, this::control, meter);
    for (Value value : data) {
      set(graphic(walk.nextForDatum()), value);
    }
    walk.finish();
  }

  /** Hands in the last picture. */
  void finish(Surroundings surroundings) {
    endPicture();
    if (mapped && !lit) {
      surroundings.warn(
          "all that was drawn on " + device.label() + " is dark; BR starts at 0, so set it to 1");
    }
  }

  private void set(Graphic format, Value value) {
    switch (format) {
      case XA -> {
        across = number(format, value);
        advanceBy(0, 0);
      }
      case YA -> {
        up = number(format, value);
        stepUp = 0;
      }
      case XR -> advanceBy(number(format, value), 0);
      case YR -> stepUp = number(format, value);
      case XI -> advanceBy(0, whole(format, value));
      case XO -> horizontal = new Range(number(format, value), horizontal.scale());
      case YO -> vertical = new Range(number(format, value), vertical.scale());
      case XS -> horizontal = new Range(horizontal.origin(), scale(format, value));
      case YS -> vertical = new Range(vertical.origin(), scale(format, value));
      case BR -> brightness = brightness(whole(format, value));
      case IP -> interpolation = whole(format, value);
      default -> number(format, value);
    }
  }

  private void advanceBy(double units, int hardwareSteps) {
    stepAcross = units;
    increment = hardwareSteps;
  }

  private void control(Format format) {
    if (graphic(format) == Graphic.FRAME) {
      endPicture();
    } else {
      map();
    }
  }

  private void map() {
    across += stepAcross + increment / (STEPS_TO_EDGE * horizontal.scale());
    up += stepUp;
    Window window = window();
    Spot from = beam;
    beam = window.toScreen(across, up);
    mapped = true;
    if (brightness > 0) {
      picture = picture == null ? new Picture(device.label(), window) : picture;
      picture.add(from, beam, new Picture.Style(brightness, interpolation), window);
      lit = true;
    } else if (picture != null) {
      picture.liftPen();
    }
  }

  private void endPicture() {
    if (picture != null) {
      Picture finished = picture;
      picture = null;
      gallery.add(finished);
    }
  }

  private static Graphic graphic(Format format) {
    if (format instanceof Graphic graphic) {
      return graphic;
    }
    throw TransferFailure.error(format + " is a format of GET and PUT, not of DRAW");
  }

  private static double number(Graphic format, Value value) {
    if (value instanceof Value.Real real) {
      return real.number();
    }
    if (value instanceof Value.Fixed fixed) {
      return fixed.number();
    }
    throw TransferFailure.error(format + " needs a FIXED or FLOAT datum, not " + value.type());
  }

  private static int whole(Graphic format, Value value) {
    if (value instanceof Value.Fixed fixed) {
      return fixed.number();
    }
    throw TransferFailure.error(format + " needs a FIXED datum, not " + value.type());
  }

  private static double scale(Graphic format, Value value) {
    double scale = number(format, value);
    if (scale == 0) {
      throw TransferFailure.error(format + " is 0; write a scale with FLOAT numbers, as 2./512.");
    }
    return scale;
  }

  private static int brightness(int level) {
    if (level < 0 || level > BRIGHTEST) {
      throw TransferFailure.error("BR is 0 (dark), 1 (bright) or 2 (thick), not " + level);
    }
    return level;
  }
}
