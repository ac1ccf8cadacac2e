package rechenwerk.tas;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** A column of a line of TAS, counted in characters from 1. */
record Place(TasLine line, int column) {
  /** More than a message quotes. A long line may have as many errors as it has units. */
  private static final int QUOTABLE = 500;

  /** In generated TAS a column means nothing to the author, so the message quotes the TAS. */
  Diagnostic error(String message) {
    return cite(isGenerated() ? message + " (in the TAS " + quotedLine() + ")" : message);
  }

  /** An error that says all there is to say, and only points here. */
  Diagnostic cite(String message) {
    return line.origin().error(columnInOrigin(), message);
  }

  /** The file and line that the author wrote. */
  Location location() {
    return line.origin().location();
  }

  int columnInOrigin() {
    String text = line.origin().text();
    return isGenerated() ? text.length() - text.stripLeading().length() + 1 : column;
  }

  private boolean isGenerated() {
    return !line.text().equals(line.origin().text());
  }

  private String quotedLine() {
    String start = line.text().substring(0, Math.min(line.text().length(), QUOTABLE));
    return Diagnostic.quote(start.strip().replaceAll("\\s+", " "));
  }
}
