package rechenwerk.ps440;

/** The extent (Umfang) of an object or a value. */
enum Size {
  SHORT(1),
  FULL(2),
  LONG(4);

  private final int halfWords;

  Size(int halfWords) {
    this.halfWords = halfWords;
  }

  int halfWords() {
    return halfWords;
  }

  boolean isLongerThan(Size other) {
    return halfWords > other.halfWords;
  }

  Size orLonger(Size other) {
    return isLongerThan(other) ? this : other;
  }
}
