package rechenwerk.tas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import rechenwerk.core.Columns;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.LineReader;
import rechenwerk.core.SourceLine;
import rechenwerk.tr440.Zentralcode;

/** The input of a run, read no sooner than the program asks for it (appendix 1, 3.4). */
final class Input {
  private static final int SUBSTITUTE = 32;
  private static final int END_OF_MEDIUM = 33;
  private static final int LINE_STEP = 10;
  private static final int LINE_DIGITS = 6;

  private final LineReader reader;
  private final Diagnostics diagnostics;
  private final boolean keepsLines;
  private final List<String> kept = new ArrayList<>();
  private final Deque<SourceLine> ahead = new ArrayDeque<>();
  private final Set<Integer> substituted = new HashSet<>();
  private SourceLine line;
  private int[] characters = {};
  private int position;
  private boolean withinLine;
  private long linesBegun;

  /**
   * Reads nothing yet.
   *
   * @param keepsLines whether {@link #list} may be called, which needs the lines already read
   */
  Input(LineReader reader, Diagnostics diagnostics, boolean keepsLines) {
    this.reader = reader;
    this.diagnostics = diagnostics;
    this.keepsLines = keepsLines;
  }

  boolean isEmpty() {
    return linesBegun == 0 && ahead.isEmpty() && !readAhead();
  }

  int nextOctad() {
    if (!withinLine && !beginLine()) {
      return END_OF_MEDIUM;
    }
    if (position == characters.length) {
      withinLine = false;
      position = 0;
      return Zentralcode.NEW_LINE;
    }
    return octadOf(characters[position++]);
  }

  /** The characters that have been read from the current line. */
  int position() {
    return position;
  }

  /** The number of the line that was read from last, in steps of ten. */
  long lineNumber() {
    return linesBegun * LINE_STEP;
  }

  /** Prints the standard protocol of the whole input (appendix 2, 1). */
  void list(Log log) {
    for (int index = 0; index < kept.size() || readAhead(); index++) {
      String number = Long.toString((index + 1L) * LINE_STEP);
      log.printWholeLine(Columns.zeroFilled(number, LINE_DIGITS) + "  " + kept.get(index));
    }
  }

  private boolean beginLine() {
    withinLine = !ahead.isEmpty() || readAhead();
    if (withinLine) {
      line = ahead.remove();
      characters = line.text().codePoints().toArray();
      linesBegun++;
    }
    return withinLine;
  }

  private boolean readAhead() {
    if (!reader.next()) {
      return false;
    }
    String text = reader.text();
    ahead.add(new SourceLine(reader.location(), text));
    if (keepsLines) {
      reader.requireSourceLimit();
      kept.add(text);
    }
    return true;
  }

  private int octadOf(int character) {
    if (character == '\t' || Character.isSpaceChar(character)) {
      return Zentralcode.SPACE;
    }
    OptionalInt octad = Zentralcode.octad(character);
    if (octad.isEmpty() && substituted.add(character)) {
      String quoted = Diagnostic.quote(Character.toString(character));
      diagnostics.add(
          line.warning(position, "the Zentralcode has no " + quoted + "; IOC3 gives SUB (32)"));
    }
    return octad.orElse(SUBSTITUTE);
  }
}
