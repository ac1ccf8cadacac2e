package rechenwerk.pearl;

import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/**
 * A place in a source file.
 *
 * @param row the line's number in the text that is compiled, which in a cell of the book differs
 *     from its number in the chapter
 */
record Position(SourceLine line, int row, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return row != other.row
        ? Integer.compare(row, other.row)
        : Integer.compare(column, other.column);
  }

  /** The file and the line, for a message about another module. */
  Location where() {
    return Location.of(line.location().file(), lineNumber());
  }

  /** The line's number as a message gives it. */
  int lineNumber() {
    return line.location().line();
  }
}
