package rechenwerk.core;

import java.io.IOException;

/** Ends a run that cannot go on. The user sees its diagnostic, never a stack trace. */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  /** Stops with a diagnostic that has its place. */
  public Abort(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Stops with an error about a file or a line as a whole. */
  public Abort(Location location, String message) {
    this(Diagnostic.error(location, message));
  }

  /** Stops where the source line is not known; a caller that knows it adds it with {@link #at}. */
  public Abort(String message) {
    super(message, null, false, false);
    this.diagnostic = null;
  }

  static Abort unreadable(String file, IOException failure) {
    return new Abort(Location.of(file), "cannot read the file: " + failure.getMessage());
  }

  static Abort tooLarge(String file) {
    String most = Limits.formatBytes(Limits.SOURCE_BYTES);
    return new Abort(Location.of(file), "the file is past the limit of " + most + "; split it");
  }

  /** This stop, placed in a source line unless it has a place already. */
  public Abort at(SourceLine line, int column) {
    return diagnostic != null ? this : new Abort(line.error(column, getMessage()));
  }

  /** The diagnostic; one without a place is put at {@code fallback}. */
  public Diagnostic diagnostic(Location fallback) {
    return diagnostic != null ? diagnostic : Diagnostic.error(fallback, getMessage());
  }
}
