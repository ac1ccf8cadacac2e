package rechenwerk.core;

/** The limits that all tools share. {@code docs/limits.md} states them for users. */
public final class Limits {
  /** A source file that is held in memory. */
  public static final long SOURCE_BYTES = 64L << 20;

  /** The lines of a file that is held in memory. */
  public static final int SOURCE_LINES = 2_000_000;

  /** The Java heap that a run within the limits fits. */
  public static final long MEMORY_BYTES = 512L << 20;

  /** Words, signs and line ends in all sources of a run: as many as fit that heap. */
  public static final int SOURCE_WORDS = 2_000_000;

  /** The same for a compiler, which also holds its trees, its output and the linked program. */
  public static final int COMPILED_WORDS = 500_000;

  /** One line, also of a file that is streamed. */
  public static final int LINE_CHARACTERS = 4_000_000;

  /** Brackets, blocks and includes within each other. */
  public static final int NESTING = 200;

  /** Diagnostics that one run prints. */
  public static final int DIAGNOSTICS = 1_000;

  private static final int GROUP = 3;

  private Limits() {}

  /** A count as messages write it, such as 10,000, whatever the locale. */
  public static String format(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int index = digits.length() - GROUP; index > 0; index -= GROUP) {
      digits.insert(index, ',');
    }
    return digits.toString();
  }

  /** A size as messages write it, such as 64 MB. */
  public static String formatBytes(long bytes) {
    long megabyte = 1L << 20;
    return bytes > 0 && bytes % megabyte == 0
        ? format(bytes / megabyte) + " MB"
        : format(bytes) + " bytes";
  }
}
