package rechenwerk.core;

/** A place in a file. Lines and columns count from 1; 0 stands for the whole file or line. */
public record Location(String file, int line, int column) {
  /** The file as a whole. */
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  /** A line as a whole. */
  public static Location of(String file, int line) {
    return new Location(file, line, 0);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
