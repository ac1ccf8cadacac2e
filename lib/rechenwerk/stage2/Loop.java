package rechenwerk.stage2;

/** An iteration in progress. It belongs to one call, and ends with it at the latest. */
abstract sealed class Loop {
  private final Step start;

  /** A loop whose turns start at the frame's next step. */
  Loop(Frame frame) {
    this.start = frame.nextStep();
  }

  Step start() {
    return start;
  }

  abstract boolean hasAnotherTurn();

  abstract void beginTurn(Frame frame);

  abstract void end(Frame frame);

  /** How many characters it keeps alive. */
  abstract int heldCharacters();

  /** Function 7 (2.3.2.6 h). */
  static final class Counted extends Loop {
    private long turnsLeft;

    Counted(Frame frame, long turns) {
      super(frame);
      this.turnsLeft = turns;
    }

    @Override
    boolean hasAnotherTurn() {
      return turnsLeft > 0;
    }

    @Override
    void beginTurn(Frame frame) {
      turnsLeft--;
    }

    @Override
    void end(Frame frame) {}

    @Override
    int heldCharacters() {
      return 0;
    }
  }

  /** Conversion 7 (2.3.2.5 g), which lends a parameter and gives it back at the end. */
  static final class OverList extends Loop {
    private final int parameter;
    private final Text original;
    private final ListSplitter elements;

    OverList(Frame frame, int parameter, ListSplitter elements) {
      super(frame);
      this.parameter = parameter;
      this.original = frame.parameterOrNull(parameter);
      this.elements = elements;
    }

    @Override
    boolean hasAnotherTurn() {
      return elements.hasNext();
    }

    @Override
    void beginTurn(Frame frame) {
      frame.setParameter(parameter, elements.next());
    }

    @Override
    void end(Frame frame) {
      frame.setParameter(parameter, original);
    }

    @Override
    int heldCharacters() {
      return elements.length() + (original == null ? 0 : original.length());
    }
  }
}
