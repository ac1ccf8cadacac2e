package rechenwerk.book;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits and joins arguments as a shell does with blanks and quotes. A backslash is ordinary. */
final class ShellWords {
  private static final String QUOTED = "'([^']*)'|\"([^\"]*)\"";
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]++|" + QUOTED + ")++");

  private ShellWords() {}

  /** The words of a line, or empty if a quote is left open. */
  static Optional<List<String>> split(String line) {
    if (!WORD.matcher(line).replaceAll("").isBlank()) {
      return Optional.empty();
    }
    Stream<String> words = WORD.matcher(line).results().map(MatchResult::group);
    return Optional.of(words.map(word -> word.replaceAll(QUOTED, "$1$2")).toList());
  }

  static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  static String quote(String word) {
    boolean plain = word.matches("[\\p{L}\\d_./=:,@+-][\\p{L}\\d_./=:,@+#-]*");
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
