package rechenwerk.core;

/**
 * What is left of the limits on all sources of one run. A translator's memory grows with the words
 * and signs that it reads, however long they are, so those are counted beside the bytes.
 */
final class SourceAllowance {
  private final long mostWords;
  private long words;
  private long bytes;

  SourceAllowance(long mostWords) {
    this.mostWords = mostWords;
  }

  /** Reads all lines, unless they take the run past a limit. */
  SourceText read(LineReader reader) {
    SourceText source = SourceText.read(reader, () -> charge(reader));
    bytes += reader.bytesRead();
    return source;
  }

  private void charge(LineReader reader) {
    words += wordsOf(reader.codePoints(), reader.length());
    if (words > mostWords) {
      String limit = Limits.format(mostWords) + " words, signs and line ends";
      throw refusal(reader, limit, "give Java more memory, as with JAVA_TOOL_OPTIONS=-Xmx4g");
    }
    if (bytes + reader.bytesRead() > Limits.SOURCE_BYTES) {
      throw refusal(reader, Limits.formatBytes(Limits.SOURCE_BYTES), "give it less at a time");
    }
  }

  private static int wordsOf(int[] line, int length) {
    int lineEnd = 1;
    int count = lineEnd;
    boolean withinWord = false;
    for (int index = 0; index < length; index++) {
      boolean letter = Character.isLetterOrDigit(line[index]);
      if (letter ? !withinWord : line[index] > ' ') {
        count++;
      }
      withinWord = letter;
    }
    return count;
  }

  private static Abort refusal(LineReader reader, String limit, String advice) {
    return new Abort(
        reader.location(),
        "the sources of this run are past the limit of " + limit + "; " + advice);
  }
}
