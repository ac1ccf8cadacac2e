package rechenwerk.periphery;

import java.math.BigDecimal;
import java.math.MathContext;

/** The part of the virtual picture that the screen shows: the transformation T of 4-6.5. */
record Window(Range horizontal, Range vertical) {
  static final Window AT_START = new Window(new Range(0, 1), new Range(0, 1));

  /** The origin and scale registers of one direction. */
  record Range(double origin, double scale) {
    private static final MathContext LABEL_DIGITS = new MathContext(6);

    /** Farther out, in half screens, a line to the point could no longer be cut exactly. */
    private static final double FARTHEST = 1e12;

    double toScreen(double virtual) {
      double coordinate = (virtual - origin) * scale;
      if (!Double.isFinite(coordinate) || Math.abs(coordinate) > FARTHEST) {
        throw TransferFailure.overflow("the point is too far off the screen; check XS and YS");
      }
      return coordinate;
    }

    double toVirtual(double coordinate) {
      return origin + coordinate / scale;
    }

    /** The virtual coordinate of an edge or the middle, free of the noise of an inexact scale. */
    String label(int coordinate) {
      double virtual = toVirtual(coordinate);
      if (!Double.isFinite(virtual)) {
        return "";
      }
      return Math.abs(virtual * scale) < Clipping.TOLERANCE
          ? "0"
          : Values.numeral(new BigDecimal(virtual).round(LABEL_DIGITS).doubleValue());
    }
  }

  Spot toScreen(double across, double up) {
    return new Spot(horizontal.toScreen(across), vertical.toScreen(up));
  }
}
