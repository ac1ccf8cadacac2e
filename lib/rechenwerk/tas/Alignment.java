package rechenwerk.tas;

/** The addresses at which something may begin. */
enum Alignment {
  ANY(1, 0),
  EVEN(2, 0),
  ODD(2, 1),
  /** A page has 1,024 words. */
  PAGE(2048, 0);

  private final int step;
  private final int remainder;

  Alignment(int step, int remainder) {
    this.step = step;
    this.remainder = remainder;
  }

  int step() {
    return step;
  }

  /** The first such address that is not below the given one. */
  int from(int address) {
    return address + Math.floorMod(remainder - address, step);
  }
}
