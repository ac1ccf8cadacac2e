package rechenwerk.periphery;

/** A place on the screen, in the report's system K_B: both numbers run from -1 to 1 (4-6.5). */
record Spot(double across, double up) {
  static final Spot CENTRE = new Spot(0, 0);

  boolean isOnScreen() {
    return Math.abs(across) <= 1 + Clipping.TOLERANCE && Math.abs(up) <= 1 + Clipping.TOLERANCE;
  }

  /** The spot at this fraction of the way to the other. */
  Spot toward(Spot other, double fraction) {
    return new Spot(across + (other.across - across) * fraction, up + (other.up - up) * fraction);
  }
}
