package rechenwerk.process;

/**
 * A reference after linking. All distances count cells.
 *
 * @param level 0 for static storage, 1 for the frame of a task or outermost procedure, and so on
 * @param start where the symbol's space begins at that level
 * @param indirect whether the cell there holds the address of the space instead
 * @param indexed whether the index register adds to the offset
 * @param cells how many the instruction touches
 * @param extent the size of the symbol's space
 */
public record Operand(
    String name,
    int level,
    int start,
    boolean indirect,
    int offset,
    boolean indexed,
    int cells,
    int extent) {
  /** Of an instruction without a reference to memory. */
  public static final Operand NONE = fixed("", 0, 0);

  /** A whole space in static storage. */
  public static Operand fixed(String name, int start, int cells) {
    return new Operand(name, 0, start, false, 0, false, cells, cells);
  }

  /** Whether the instruction has a reference to memory. */
  public boolean isPresent() {
    return cells > 0;
  }
}
