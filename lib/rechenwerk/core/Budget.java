package rechenwerk.core;

/**
 * How much work, output and memory a run may have. Each tool says what it counts as a step.
 *
 * @param memoryBytes the heap that the sources must fit, by an estimate from their words
 */
public record Budget(long steps, long outputBytes, long memoryBytes) {
  /** No limit at all. */
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

  /** The budget of a cell in a book. */
  public static final Budget CELL = new Budget(200_000_000, 1 << 20);

  /** A budget with the memory that the limits are stated for. */
  public Budget(long steps, long outputBytes) {
    this(steps, outputBytes, Limits.MEMORY_BYTES);
  }

  /** This budget with another number of steps. */
  public Budget withSteps(long limit) {
    return new Budget(limit, outputBytes, memoryBytes);
  }

  /** This budget with another amount of memory. */
  public Budget withMemory(long bytes) {
    return new Budget(steps, outputBytes, bytes);
  }

  /** A limit for {@link Limits#MEMORY_BYTES}, raised in step with any memory beyond that. */
  long scaled(int limit) {
    return (long) (limit * Math.max(1, (double) memoryBytes / Limits.MEMORY_BYTES));
  }
}
