package rechenwerk.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Damages bytes as typists, editors and worn media do, and sometimes far beyond that. */
final class Mutator {
  private static final int MOST_EDITS = 4;
  private static final int LONGEST_PASSAGE = 12;
  private static final int BYTE_VALUES = 256;
  private static final int LOOKALIKE_ATTEMPTS = 6;

  /** One edit in so many repeats a passage beyond the limits on nesting and length. */
  private static final int FLOOD_ODDS = 60;

  private static final List<Integer> FLOODS = List.of(40, 199, 201, 520, 3_000);
  private static final Pattern WORD = Pattern.compile("\\w+|'[^'\n]*'|[-+*/:=<>]+|\\S");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Tried at a line's start only, or a long last line without an end would take quadratic time. */
  private static final Pattern LINE = Pattern.compile("(?<![^\n])[^\n]*+\n");

  /** Around the sizes of the machines' fields and of Java's numbers. */
  private static final List<String> NUMBERS =
      List.of(
          """
          0 1 2 7 8 9 -1 16 24 31 32 33 48 63 64 65 255 256 4095 9999 32767 32768 65535 65536
          177777 999999 8388607 8388608 16777216 2147483647 2147483648 -2147483648 4294967296
          70368744177664 9223372036854775807 9223372036854775808 99999999999999999999999 0.0
          1E38 1E999 1E-999 1E999999999 1E-999999999 1E99999999999 0.00000000000000000000001\
          """
              .split("\\s"));

  /** Signs of the languages, and characters that change in length or kind with case or encoding. */
  private static final List<String> DEBRIS =
      "()[]{}<>'\"\\/*+-=:;,.#$?!&|@%_ \t\n\r\f\0\u001a\u00a0\u0301\u2028\ufeffßÿİØ“◇٣²😀"
          .codePoints()
          .mapToObj(Character::toString)
          .map(
              text ->
                  new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
          .toList();

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  /** Most often a single edit, so that many inputs get past the parser. */
  String damage(String sound, String donor) {
    StringBuilder text = new StringBuilder(sound);
    int edits = random.nextBoolean() ? 1 : 1 + random.nextInt(MOST_EDITS);
    for (int edit = 0; edit < edits; edit++) {
      String source = random.nextBoolean() ? sound : donor;
      if (random.nextInt(FLOOD_ODDS) == 0) {
        flood(text, source);
      } else {
        edit(text, source);
      }
    }
    return text.toString();
  }

  /** Overwrites a few bytes, and leaves all others in their places. */
  String overwrite(String sound) {
    StringBuilder text = new StringBuilder(sound);
    for (int edit = random.nextInt(MOST_EDITS); edit >= 0; edit--) {
      text.setCharAt(random.nextInt(text.length()), (char) random.nextInt(BYTE_VALUES));
    }
    return text.toString();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private enum Edit {
    LOOKALIKE,
    NUMBER,
    WORD,
    LINE,
    PASSAGE,
    DEBRIS,
    BYTE,
    END
  }

  private static final List<Edit> WEIGHTED_EDITS =
      Stream.of(
              List.of(Edit.values()),
              Collections.nCopies(5, Edit.LOOKALIKE),
              Collections.nCopies(3, Edit.NUMBER),
              Collections.nCopies(2, Edit.LINE),
              List.of(Edit.WORD, Edit.DEBRIS, Edit.PASSAGE))
          .flatMap(List::stream)
          .toList();

  private void edit(StringBuilder text, String donor) {
    switch (pick(WEIGHTED_EDITS)) {
      case LOOKALIKE -> replace(text, WORD, old -> lookalike(old, donor));
      case NUMBER -> replace(text, NUMBER, old -> pick(NUMBERS));
      case WORD -> replace(text, WORD, old -> dropOrAdd(old, any(WORD, donor) + " "));
      case LINE -> replace(text, LINE, old -> dropOrAdd(old, any(LINE, donor)));
      case PASSAGE -> splice(text, passage(donor));
      case DEBRIS -> splice(text, pick(DEBRIS));
      case BYTE -> splice(text, Character.toString(random.nextInt(BYTE_VALUES)));
      case END -> text.setLength(place(text));
    }
  }

  private void flood(StringBuilder text, String donor) {
    String piece = pick(List.of("(", "-", "9", passage(donor), any(WORD, donor) + " "));
    int times = pick(FLOODS);
    replace(text, WORD, old -> (random.nextBoolean() ? piece : old + piece).repeat(times) + old);
  }

  private String dropOrAdd(String old, String other) {
    return pick(List.of("", other, other + old));
  }

  /** Mostly a name for a name, a number for a number and a sign for a sign. */
  private String lookalike(String word, String donor) {
    String choice = any(WORD, donor);
    for (int attempt = 0; attempt < LOOKALIKE_ATTEMPTS && !alike(word, choice); attempt++) {
      choice = any(WORD, donor);
    }
    return choice;
  }

  private static boolean alike(String word, String other) {
    return !other.isEmpty()
        && !word.equals(other)
        && Character.isLetter(word.charAt(0)) == Character.isLetter(other.charAt(0))
        && Character.isDigit(word.charAt(0)) == Character.isDigit(other.charAt(0));
  }

  private void replace(StringBuilder text, Pattern unit, Function<String, String> change) {
    find(unit, text.toString())
        .ifPresent(found -> text.replace(found.start(), found.end(), change.apply(found.group())));
  }

  private void splice(StringBuilder text, String piece) {
    int start = place(text);
    text.replace(start, start + random.nextInt(3), piece);
  }

  private String passage(String text) {
    int start = place(text);
    return text.substring(start, Math.min(text.length(), start + random.nextInt(LONGEST_PASSAGE)));
  }

  private String any(Pattern unit, String text) {
    return find(unit, text).map(MatchResult::group).orElse("");
  }

  /** A unit at a random place. The search starts with its line, so that none is cut in two. */
  private Optional<MatchResult> find(Pattern unit, String text) {
    int place = place(text);
    Matcher matcher = unit.matcher(text);
    matcher.region(text.lastIndexOf('\n', place - 1) + 1, text.length());
    while (matcher.find()) {
      if (matcher.end() > place) {
        return Optional.of(matcher);
      }
    }
    return matcher.find(0) ? Optional.of(matcher) : Optional.empty();
  }

  private int place(CharSequence text) {
    return random.nextInt(text.length() + 1);
  }
}
