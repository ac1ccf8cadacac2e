package rechenwerk.periphery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.SourceText;

/**
 * Standard input, which all readers and consoles share. People do not fill up their lines, so a
 * field also ends at a tab or at the end of its line. X and SKIP are only noted until a datum is
 * wanted: they never wait for input and never meet its end.
 */
final class Keyboard {
  private final Invocation invocation;
  private final Paper paper;
  private int[] line = {};

  /** The length of the line without the blanks at its end. */
  private int filled;

  private int column;
  private long lineNumber;
  private long linesDue = 1;
  private long charactersDue;

  /** Whether a field has been taken from this line. */
  private boolean used;

  Keyboard(Invocation invocation, Paper paper) {
    this.invocation = invocation;
    this.paper = paper;
  }

  /** The fields for one GET statement with this format list. */
  FieldSource sourceFor(Device device, List<Format> formats) {
    return new Statement(device, FormatWalk.contains(formats, Format.Control.SKIP));
  }

  /** The next line that no field has been taken from, or nothing at the end of the input. */
  Optional<String> wholeLine() {
    if (linesDue == 0) {
      passLine();
    }
    if (!catchUp()) {
      return Optional.empty();
    }
    passLine();
    return Optional.of(new String(line, 0, filled));
  }

  private void passLine() {
    linesDue++;
    charactersDue = 0;
    used = false;
  }

  /** Carries out the X and SKIP that are due. False at the end of the input. */
  private boolean catchUp() {
    for (; linesDue > 0; linesDue--) {
      if (!readLine()) {
        return false;
      }
    }
    for (; charactersDue > 0 && withinField(); charactersDue--) {
      column++;
    }
    charactersDue = 0;
    return true;
  }

  private boolean readLine() {
    LineReader reader = invocation.standardInput();
    paper.showUnfinishedLines();
    if (!reader.next()) {
      return false;
    }
    invocation.meter().spend(1L + reader.length());
    line = Arrays.copyOf(reader.codePoints(), reader.length());
    filled = line.length;
    while (filled > 0 && Character.isWhitespace(SourceText.fold(line[filled - 1]))) {
      filled--;
    }
    column = 0;
    lineNumber++;
    return true;
  }

  private boolean withinField() {
    return column < line.length && line[column] != '\t';
  }

  private String take(Format.Data format) {
    boolean isText = format.code() == Format.Code.A;
    if (used && column < line.length && line[column] == '\t') {
      column++;
    }
    while (!isText && line[column] == '\t') {
      column++;
    }
    int start = column;
    while (column - start < format.width() && withinField()) {
      column++;
    }
    used = true;
    return new String(line, start, column - start);
  }

  private final class Statement implements FieldSource {
    private final Device device;

    /** With SKIP in its formats a program reads by lines, and a text at a line's end is blank. */
    private final boolean readsByLines;

    private boolean begun;

    Statement(Device device, boolean readsByLines) {
      this.device = device;
      this.readsByLines = readsByLines;
    }

    @Override
    public String field(Format.Data format) {
      requireLine();
      while (needsNewLine(format)) {
        passLine();
        requireLine();
      }
      begun = true;
      return take(format);
    }

    @Override
    public void passCharacter() {
      if (!begun && used && column >= line.length) {
        passLine();
      }
      charactersDue++;
    }

    @Override
    public void passLine() {
      Keyboard.this.passLine();
    }

    @Override
    public String place() {
      return "line " + lineNumber + " of the input";
    }

    private boolean needsNewLine(Format.Data format) {
      if (format.code() != Format.Code.A) {
        return column >= filled;
      }
      return used && column >= line.length && !(begun && readsByLines);
    }

    private void requireLine() {
      if (!catchUp()) {
        throw TransferFailure.endOfFile("the input of " + device.label() + " has ended");
      }
    }
  }
}
