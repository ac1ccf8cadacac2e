package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/** A program as written (I 4.1). It has at least one segment, and the first one names it. */
record Program(List<Segment> segments) {
  /**
   * A segment.
   *
   * @param procedure present in a procedure segment, which has the procedure's name
   */
  record Segment(
      Expression.Name name, Optional<Declaration.Procedure> procedure, Statement.Block body) {}
}
