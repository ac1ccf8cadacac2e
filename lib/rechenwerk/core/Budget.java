package rechenwerk.core;

/** How much work and output a run may have. Each tool says what it counts as a step. */
public record Budget(long steps, long outputBytes) {
  /** The command line's budget, until {@code --max-steps} sets one. */
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Long.MAX_VALUE);

  /** The budget of a cell in a book. */
  public static final Budget CELL = new Budget(200_000_000, 1 << 20);

  /** This budget with another number of steps. */
  public Budget withSteps(long limit) {
    return new Budget(limit, outputBytes);
  }
}
