package rechenwerk.ps440;

import rechenwerk.core.SourceLine;

/**
 * A place in the source.
 *
 * @param row the index of the line in its file; in a cell this differs from the line's location
 * @param column counted in characters from 1
 */
record Position(SourceLine line, int row, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return row != other.row ? row - other.row : column - other.column;
  }

  /** The line, as a message refers to it. */
  String lineName() {
    return "line " + line.location().line();
  }
}
