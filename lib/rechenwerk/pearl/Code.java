package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.cimic.CimicLine;
import rechenwerk.core.SourceLine;

/** A stretch of CIMIC lines, each with the PEARL line that it stems from. */
final class Code {
  private static final int COMMENT_WIDTH = 100;
  private static final int MOST_CONTINUATIONS = 10;

  private final List<SourceLine> source;
  private final List<CimicLine> lines = new ArrayList<>();

  /** Most lines come many times, and all stretches of a module share one copy of each. */
  private final Map<String, String> texts;

  private Position origin;
  private int markedRow;

  Code(List<SourceLine> source, Position origin) {
    this(source, origin, new HashMap<>());
  }

  private Code(List<SourceLine> source, Position origin, Map<String, String> texts) {
    this.source = source;
    this.texts = texts;
    this.origin = origin;
  }

  /** An empty stretch for the same source. */
  Code fork() {
    return new Code(source, origin, texts);
  }

  List<CimicLine> lines() {
    return lines;
  }

  Position origin() {
    return origin;
  }

  /** Says where the next lines come from, without showing it. */
  void from(Position position) {
    origin = position;
  }

  /** Starts the code of a source line, unless that is still running. */
  void mark(Position position) {
    origin = position;
    if (position.row() != markedRow) {
      markedRow = position.row();
      emit("LINE", markedRow);
      comment(position.line());
    }
  }

  /** Like {@link #mark}, but also shows the further lines up to a semicolon. */
  void markStatement(Position position) {
    boolean fresh = position.row() != markedRow;
    mark(position);
    int last = Math.min(source.size(), position.row() + MOST_CONTINUATIONS);
    for (int row = position.row();
        fresh && row < last && !source.get(row - 1).text().contains(";");
        row++) {
      comment(source.get(row));
    }
  }

  void emit(Object... words) {
    StringBuilder text = new StringBuilder();
    for (Object word : words) {
      text.append(word).append(' ');
    }
    String shared = texts.computeIfAbsent(text.append('$').toString(), first -> first);
    lines.add(new CimicLine(shared, origin.line()));
  }

  void place(String label) {
    emit("LOC", label + "()");
  }

  void jump(String operation, String label) {
    emit(operation + ",I INSTR CODE", label + "()");
  }

  void append(Code other) {
    lines.addAll(other.lines);
    markedRow = 0;
  }

  /** A comment must hold neither its own end nor that of the line. */
  private void comment(SourceLine line) {
    StringBuilder shown = new StringBuilder();
    line.text()
        .codePoints()
        .dropWhile(Character::isWhitespace)
        .limit(COMMENT_WIDTH)
        .forEach(
            character ->
                shown.appendCodePoint(
                    character == '$' || Character.isISOControl(character) ? ' ' : character));
    String text = shown.toString().replace("/*", "/ *").replace("*/", "* /").strip();
    if (!text.isEmpty()) {
      emit("/*", balanced(text), "*/");
    }
  }

  /** No parameter of a STAGE 2 macro can hold a bracket without its partner, so it turns square. */
  private static String balanced(String text) {
    char[] characters = text.toCharArray();
    Deque<Integer> open = new ArrayDeque<>();
    for (int place = 0; place < characters.length; place++) {
      if (characters[place] == '(') {
        open.push(place);
      } else if (characters[place] == ')' && open.poll() == null) {
        characters[place] = ']';
      }
    }
    open.forEach(place -> characters[place] = '[');
    return new String(characters);
  }
}
