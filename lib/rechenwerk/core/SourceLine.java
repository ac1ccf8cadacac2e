package rechenwerk.core;

/** One line of text, without its line ending, and where its author wrote it. */
public record SourceLine(Location location, String text) {
  /** An error at a column of this line, counted in characters from 1. */
  public Diagnostic error(int column, String message) {
    return diagnostic(Diagnostic.Severity.ERROR, column, message);
  }

  /** A warning at a column of this line, counted in characters from 1. */
  public Diagnostic warning(int column, String message) {
    return diagnostic(Diagnostic.Severity.WARNING, column, message);
  }

  private Diagnostic diagnostic(Diagnostic.Severity severity, int column, String message) {
    Location place = new Location(location.file(), location.line(), column);
    return new Diagnostic(severity, place, message, text);
  }
}
