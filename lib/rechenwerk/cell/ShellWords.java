package rechenwerk.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Splits and joins arguments as a shell does with blanks and quotes. A backslash is ordinary. */
public final class ShellWords {
  private static final char NO_QUOTE = 0;

  private ShellWords() {}

  /** The words of a line, or empty if a quote is left open. */
  public static Optional<List<String>> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = NO_QUOTE;
    for (char character : (line + " ").toCharArray()) {
      if (quote == NO_QUOTE && Character.isWhitespace(character)) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
      } else if (quote == NO_QUOTE && (character == '"' || character == '\'')) {
        quote = character;
        inWord = true;
      } else if (character == quote) {
        quote = NO_QUOTE;
      } else {
        word.append(character);
        inWord = true;
      }
    }
    return quote == NO_QUOTE ? Optional.of(words) : Optional.empty();
  }

  /** The line that a shell splits into these words. */
  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  /** The word, in quotes if a shell would change it. */
  public static String quote(String word) {
    boolean plain = word.matches("[\\p{L}\\d_./=:,@+-][\\p{L}\\d_./=:,@+#-]*");
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
