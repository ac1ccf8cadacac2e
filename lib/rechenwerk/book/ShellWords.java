package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits and joins arguments as a shell does with blanks and quotes. A backslash is ordinary. */
final class ShellWords {
  private static final Pattern PART =
      Pattern.compile("\\G(?:(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+))");

  private ShellWords() {}

  /** The words of a line, or empty if a quote is left open. */
  static Optional<List<String>> split(String line) {
    List<String> words = new ArrayList<>();
    Matcher part = PART.matcher(line);
    boolean inWord = false;
    int end = 0;
    while (part.find()) {
      end = part.end();
      if (part.group(1) != null) {
        inWord = false;
        continue;
      }
      String text =
          Stream.of(part.group(2), part.group(3), part.group(4))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      words.add(inWord ? words.remove(words.size() - 1) + text : text);
      inWord = true;
    }
    return end == line.length() ? Optional.of(words) : Optional.empty();
  }

  static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  static String quote(String word) {
    boolean plain = word.matches("[\\p{L}\\d_./=:,@+-][\\p{L}\\d_./=:,@+#-]*");
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
