package rechenwerk.periphery;

import java.util.LinkedHashMap;
import java.util.Map;
import rechenwerk.core.TextOutput;

/**
 * Standard output, which all printers, consoles and punches share. Each device builds its own line,
 * so that the lines of two devices never run into each other.
 */
final class Paper {
  /** A line is shown in pieces of this size, so that an endless one takes no memory. */
  private static final int LONGEST_HELD = 4096;

  private final TextOutput output;
  private final Map<Device.Apparatus, Line> lines = new LinkedHashMap<>();

  /** The line of which a part has been shown, or null. */
  private Line begun;

  Paper(TextOutput output) {
    this.output = output;
  }

  FieldSink sinkFor(Device device) {
    return lines.computeIfAbsent(device.apparatus(), apparatus -> new Line(device));
  }

  /** Shows what has been written without SKIP, such as a question before its answer is read. */
  void showUnfinishedLines() {
    for (Line line : lines.values()) {
      if (line.held.length() > 0) {
        line.show();
      }
    }
  }

  /** Shows everything, and ends the last line. */
  void finish() {
    showUnfinishedLines();
    endBegunLine();
  }

  private void endBegunLine() {
    if (begun != null) {
      output.println();
      begun = null;
    }
  }

  private final class Line implements FieldSink {
    private final Device device;
    private final StringBuilder held = new StringBuilder();

    Line(Device device) {
      this.device = device;
    }

    @Override
    public void field(String characters) {
      held.append(characters);
      if (held.length() >= LONGEST_HELD) {
        show();
      }
    }

    @Override
    public void control(Format.Control control) {
      switch (control) {
        case X -> field(" ");
        case SKIP -> endLine();
        case PAGE -> feedPage();
      }
    }

    /** A device is a stream: the next statement goes on in the same line. */
    @Override
    public void end() {}

    private void feedPage() {
      if (device.kind() != Device.Kind.PRINTER) {
        throw FieldRules.noPages();
      }
      if (held.length() > 0 || begun == this) {
        endLine();
      }
      endBegunLine();
      output.print("\f");
    }

    private void endLine() {
      show();
      endBegunLine();
    }

    private void show() {
      if (begun != this) {
        endBegunLine();
      }
      output.print(held.toString());
      held.setLength(0);
      begun = this;
    }
  }
}
