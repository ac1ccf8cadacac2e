package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/** The lines that a page's own file, or one of its includes, gives to Asciidoctor. */
final class Piece {
  private final String file;
  private final String selection;
  private final List<SourceLine> lines;
  private final Optional<Piece> parent;
  private final int firstNumber;
  private final Map<Integer, Piece> includesByIndex = new HashMap<>();

  /**
   * A piece of a file.
   *
   * @param selection the include's {@code lines} or {@code tags}, or empty for the whole file
   * @param firstNumber the number of its first line; each line of a page's pieces has its own
   */
  Piece(
      String file,
      String selection,
      List<SourceLine> lines,
      Optional<Piece> parent,
      int firstNumber) {
    this.file = file;
    this.selection = selection;
    this.lines = lines;
    this.parent = parent;
    this.firstNumber = firstNumber;
  }

  String file() {
    return file;
  }

  /** The text for Asciidoctor, with or without {@link LineMarks}. */
  String text(boolean marked) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).text();
      text.append(marked ? LineMarks.mark(line, firstNumber + index) : line).append('\n');
    }
    return text.toString();
  }

  /** Where a line of the piece, counted from 1, was written. */
  Location locate(int line) {
    return lines.isEmpty() ? Location.of(file) : lines.get(indexOf(line)).location();
  }

  /** The number within the page of a line of the piece, counted from 1. */
  int numberOf(int line) {
    return firstNumber + indexOf(line);
  }

  int depth() {
    return parent.map(outer -> outer.depth() + 1).orElse(0);
  }

  /** Whether this piece, or one around it, is this selection of lines from this file. */
  boolean isWithin(String otherFile, String otherSelection) {
    return file.equals(otherFile) && selection.equals(otherSelection)
        || parent.isPresent() && parent.get().isWithin(otherFile, otherSelection);
  }

  void includes(int line, Piece included) {
    includesByIndex.put(indexOf(line), included);
  }

  /** Visits each line with its number, and after a directive the lines that it includes. */
  void expand(BiConsumer<Integer, SourceLine> visitor) {
    for (int index = 0; index < lines.size(); index++) {
      visitor.accept(firstNumber + index, lines.get(index));
      if (includesByIndex.containsKey(index)) {
        includesByIndex.get(index).expand(visitor);
      }
    }
  }

  private int indexOf(int line) {
    return Math.max(1, Math.min(line, lines.size())) - 1;
  }
}
