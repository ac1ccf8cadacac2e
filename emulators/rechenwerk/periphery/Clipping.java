package rechenwerk.periphery;

import java.util.List;

/** Cuts a straight line at the edges of the screen, by narrowing the range of its parameter. */
final class Clipping {
  /** A scale such as 2./100000. is inexact, and a point on the edge must not fall off by that. */
  static final double TOLERANCE = 1e-9;

  private double enters;
  private double leaves = 1;

  private Clipping() {}

  /** The two ends of the visible part, or nothing. */
  static List<Spot> visiblePart(Spot start, Spot end) {
    Clipping part = new Clipping();
    part.narrow(start.across(), end.across());
    part.narrow(start.up(), end.up());
    return part.enters > part.leaves
        ? List.of()
        : List.of(start.toward(end, part.enters), start.toward(end, part.leaves));
  }

  private void narrow(double start, double end) {
    double edge = 1 + TOLERANCE;
    if (start == end) {
      leaves = Math.abs(start) > edge ? -1 : leaves;
      return;
    }
    double atLowEdge = (-edge - start) / (end - start);
    double atHighEdge = (edge - start) / (end - start);
    enters = Math.max(enters, Math.min(atLowEdge, atHighEdge));
    leaves = Math.min(leaves, Math.max(atLowEdge, atHighEdge));
  }
}
