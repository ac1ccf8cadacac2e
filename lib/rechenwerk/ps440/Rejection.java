package rechenwerk.ps440;

/** Abandons a faulty construct. Whoever catches it reports it and goes on with the next one. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Position position;

  Rejection(Position position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  Position position() {
    return position;
  }
}
