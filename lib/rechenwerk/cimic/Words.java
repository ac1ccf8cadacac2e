package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;

/** The words of one line, read from left to right. */
final class Words {
  static final String SYMBOL = "[A-Z._][A-Z0-9._]*";

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern NAME = Pattern.compile("(" + SYMBOL + ")\\(\\)");
  private static final String BLANKS = "[\\s\\p{Z}]*+";
  private static final Pattern COMMENT =
      Pattern.compile(BLANKS + "(/\\*.*\\*/)" + BLANKS + "\\$?" + BLANKS, Pattern.DOTALL);

  private record Word(String text, int column) {}

  private final CimicLine line;
  private final List<Word> words = new ArrayList<>();
  private final Optional<String> comment;
  private int next;

  /** Splits the line, and folds the case of all but texts. */
  Words(CimicLine line) {
    this.line = line;
    this.comment = commentOf(line.text());
    if (comment.isEmpty()) {
      split(line.text().codePoints().toArray());
    }
  }

  CimicLine line() {
    return line;
  }

  /** The line in canonical form. */
  String canonical() {
    String text = comment.orElse(words.stream().map(Word::text).collect(Collectors.joining(" ")));
    return text.isEmpty() ? text : text + " $";
  }

  boolean hasNext() {
    return next < words.size();
  }

  /** The next word, or an empty one at the end. */
  String peek() {
    return peek(0);
  }

  boolean accept(String word) {
    boolean found = peek().equals(word);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected(word);
    }
  }

  void expectEnd() {
    if (hasNext()) {
      throw expected("the $");
    }
  }

  /** Takes the next word if it has the pattern. */
  Optional<Matcher> accept(Pattern pattern) {
    Matcher matcher = pattern.matcher(peek());
    if (!hasNext() || !matcher.matches()) {
      return Optional.empty();
    }
    next++;
    return Optional.of(matcher);
  }

  Matcher expect(Pattern pattern, String description) {
    return expect(pattern, () -> description);
  }

  /** For a description that takes work, which only a faulty line should cost. */
  Matcher expect(Pattern pattern, Supplier<String> description) {
    return accept(pattern).orElseThrow(() -> expected(description.get()));
  }

  /** Takes the next word if it names one of the constants. */
  <E extends Enum<E>> Optional<E> acceptOneOf(List<E> choices) {
    for (E choice : choices) {
      if (accept(choice.name())) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }

  <E extends Enum<E>> E oneOf(List<E> choices) {
    return acceptOneOf(choices).orElseThrow(() -> expected(either(choices)));
  }

  int number(int least, int most) {
    Supplier<String> description = () -> "a number from " + least + " to " + most;
    int number = Integer.parseInt(expect(NUMBER, description).group());
    if (number < least || number > most) {
      throw rejectLast("expected " + description.get());
    }
    return number;
  }

  /** A symbol with its empty brackets. */
  String name() {
    return expect(NAME, "a symbol such as NAME()").group(1);
  }

  /** The word so many after the next one, or an empty one past the end. */
  String peek(int ahead) {
    return next + ahead < words.size() ? words.get(next + ahead).text() : "";
  }

  Rejection expected(String description) {
    String found = hasNext() ? ", not " + Diagnostic.quote(peek()) : " before the $";
    int column = words.get(Math.min(next, words.size() - 1)).column();
    return new Rejection(line.error(column, "expected " + description + found));
  }

  Rejection rejectLast(String message) {
    return new Rejection(line.error(words.get(next - 1).column(), message));
  }

  static String either(List<? extends Enum<?>> choices) {
    String listed = choices.stream().map(Enum::name).collect(Collectors.joining(", "));
    return listed.replaceFirst(", (\\w+)$", " or $1");
  }

  private static Optional<String> commentOf(String text) {
    if (!text.contains("/*")) {
      return Optional.empty();
    }
    Matcher remark = COMMENT.matcher(text);
    return remark.matches() ? Optional.of(remark.group(1)) : Optional.empty();
  }

  private void split(int[] characters) {
    int end = characters.length;
    while (end > 0 && isBlank(characters[end - 1])) {
      end--;
    }
    if (end > 0 && characters[end - 1] != '$') {
      throw new Rejection(line.error(end + 1, "end the line with $"));
    }
    int place = 0;
    while (place < end - 1) {
      place = isBlank(characters[place]) ? place + 1 : addWord(characters, place, end - 1);
    }
  }

  private int addWord(int[] characters, int start, int end) {
    StringBuilder word = new StringBuilder();
    boolean inText = false;
    int place = start;
    for (; place < end && !isBlank(characters[place]); place++) {
      int character = characters[place];
      Optional<String> advice = SourceText.typographicQuoteAdvice(character);
      if (advice.isPresent()) {
        throw new Rejection(line.error(place + 1, advice.get()));
      }
      inText ^= character == '\'';
      word.appendCodePoint(inText ? character : SourceText.fold(character));
    }
    words.add(new Word(word.toString(), start + 1));
    return place;
  }

  private static boolean isBlank(int character) {
    return Character.isWhitespace(SourceText.fold(character));
  }
}
