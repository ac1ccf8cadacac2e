package rechenwerk.core;

/** Says where a line of a file was written. A cell's file is pieced together from a chapter. */
@FunctionalInterface
public interface SourceMap {
  /** The map of files that stand as they were written. */
  SourceMap IDENTITY = Location::of;

  /** The origin of a line, counted from 1. */
  Location locate(String file, int line);
}
