package rechenwerk.core;

/** Counts what one run has used of its {@link Budget}, and aborts the run when it is spent. */
public final class Meter {
  private final Budget budget;
  private long stepsLeft;
  private long outputLeft;

  /** A meter with the whole budget left. */
  public Meter(Budget budget) {
    this.budget = budget;
    this.stepsLeft = budget.steps();
    this.outputLeft = budget.outputBytes();
  }

  /** Charges work that is about to be done, or has just been. */
  public void spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw outOfSteps();
    }
  }

  /** The steps charged so far. */
  public long steps() {
    return budget.steps() - stepsLeft;
  }

  /** The steps that may still be charged. */
  public long stepsLeft() {
    return stepsLeft;
  }

  /** Whether the run went past its budget. */
  public boolean exhausted() {
    return stepsLeft < 0 || outputLeft < 0;
  }

  void spendOutput(long bytes) {
    outputLeft -= bytes;
    if (outputLeft < 0) {
      throw outOfOutput();
    }
  }

  private Abort outOfSteps() {
    return new Abort(
        "the run went past its budget of "
            + Limits.format(budget.steps())
            + " steps; look for an endless loop, or raise --max-steps");
  }

  private Abort outOfOutput() {
    return new Abort(
        "the run went past its budget of "
            + Limits.formatBytes(budget.outputBytes())
            + " of output; look for an endless loop, or print less");
  }
}
