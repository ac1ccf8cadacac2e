package rechenwerk.periphery;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rechenwerk.core.Meter;

/** Goes through a format list in step with the data list (4-6.3.1, 4-6.5.2). */
final class FormatWalk {
  /** A list that is being gone through, {@code count} elements in all. */
  private static final class Level {
    private final List<Format> elements;
    private final int count;
    private int taken;

    Level(List<Format> elements, int count) {
      this.elements = elements;
      this.count = count;
    }
  }

  private final Deque<Level> levels = new ArrayDeque<>();
  private final List<Format> repeated;
  private final Consumer<Format> control;
  private final Meter meter;

  private FormatWalk(
      List<Format> formats, List<Format> repeated, Consumer<Format> control, Meter meter) {
    this.repeated = repeated;
    this.control = control;
    this.meter = meter;
    enter(formats);
  }

  /** For GET and PUT, whose list starts again if data are left. */
  static FormatWalk ofText(List<Format> formats, Consumer<Format> control, Meter meter) {
    return new FormatWalk(formats, formats, control, meter);
  }

  /** For DRAW and SEE, which repeat the last part in brackets if data are left. */
  static FormatWalk ofGraphics(List<Format> formats, Consumer<Format> control, Meter meter) {
    List<Format> repeated = formats;
    for (Format format : formats) {
      Format element = format instanceof Format.Repeated several ? several.element() : format;
      if (element instanceof Format.Group group) {
        repeated = group.elements();
      }
    }
    return new FormatWalk(formats, repeated, control, meter);
  }

  /** Carries out the control formats before the next datum, and gives that datum's format. */
  Format nextForDatum() {
    Optional<Format> found = advance();
    if (found.isEmpty()) {
      enter(repeated);
      found = advance();
    }
    return found.orElseThrow(
        () -> TransferFailure.error("a datum is left over: the format list has no format for it"));
  }

  /** Carries out the control formats up to the first format that would need another datum. */
  void finish() {
    advance();
  }

  /** Whether the list has this element at any depth. */
  static boolean contains(List<Format> formats, Format wanted) {
    for (Format format : formats) {
      if (format.equals(wanted) || contains(partsOf(format), wanted)) {
        return true;
      }
    }
    return false;
  }

  private static List<Format> partsOf(Format format) {
    if (format instanceof Format.Repeated several) {
      return List.of(several.element());
    }
    return format instanceof Format.Group group ? group.elements() : List.of();
  }

  private Optional<Format> advance() {
    while (!levels.isEmpty()) {
      Level level = levels.peek();
      if (level.taken >= level.count) {
        levels.pop();
        continue;
      }
      meter.spend(1);
      Format format = level.elements.get(level.taken++ % level.elements.size());
      if (format instanceof Format.Repeated several) {
        levels.push(new Level(List.of(several.element()), several.count()));
      } else if (format instanceof Format.Group group) {
        enter(group.elements());
      } else if (takesDatum(format)) {
        return Optional.of(format);
      } else {
        control.accept(format);
      }
    }
    return Optional.empty();
  }

  private void enter(List<Format> elements) {
    levels.push(new Level(elements, elements.size()));
  }

  private static boolean takesDatum(Format format) {
    return !(format instanceof Format.Control)
        && format != Format.Graphic.MAP
        && format != Format.Graphic.FRAME;
  }
}
