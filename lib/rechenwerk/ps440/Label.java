package rechenwerk.ps440;

/**
 * A name in the TAS program. A label that is used before its definition is a stand-in, and is
 * {@linkplain #resolveTo resolved} when the definition is known.
 */
final class Label {
  /** Who may refer to a label. */
  enum Reach {
    SEGMENT,
    PROGRAM,
    /** Only the compiler's own jumps, which it may redirect and remove. */
    INTERNAL
  }

  private Reach reach;
  private String name;
  private Label definition = this;

  Label(String name, Reach reach) {
    this.name = name;
    this.reach = reach;
  }

  String name() {
    return definition().name;
  }

  Reach reach() {
    return definition().reach;
  }

  boolean isGlobal() {
    return reach() == Reach.PROGRAM;
  }

  void makeGlobal() {
    reach = Reach.PROGRAM;
  }

  Label definition() {
    return definition == this ? this : definition.definition();
  }

  void resolveTo(Label other) {
    definition = other;
  }

  void rename(String other) {
    name = other;
  }
}
