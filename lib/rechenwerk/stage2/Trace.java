package rechenwerk.stage2;

import rechenwerk.core.SourceLine;

/** Watches a run. {@code depth} is the number of calls in progress around the line. */
interface Trace {
  /** Watches nothing. */
  Trace OFF = new Trace() {};

  default void read(Input input) {}

  default void built(int depth, Text line) {}

  default void matched(int depth, Macro macro, Frame call) {}

  default void unmatched(int depth) {}

  default void skipped(int depth, SourceLine line) {}
}
