package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** A piece of a definition, with its place. */
record Item(SourceLine line, int column, String text) {
  private static final Pattern PIECE = Pattern.compile("[^ \\t\\u00a0\\u2007\\u202f]+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,9}");

  /** The pieces between a line's blanks. */
  static List<Item> split(SourceLine line) {
    List<Item> items = new ArrayList<>();
    Matcher piece = PIECE.matcher(line.text());
    while (piece.find()) {
      items.add(new Item(line, piece.start() + 1, piece.group()));
    }
    return items;
  }

  /** The text as the decoder would see it, in upper case. */
  String folded() {
    StringBuilder folded = new StringBuilder();
    text.chars()
        .forEach(character -> folded.append(CharacterClasses.foldWithinByte((char) character)));
    return folded.toString();
  }

  boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  Item part(int start, int end) {
    return new Item(line, column + start, text.substring(start, end));
  }

  /** The number that it spells, which must lie in the range. */
  int number(String meaning, int least, int most) {
    String digits = folded();
    if (!NUMBER.matcher(digits).matches()
        || Integer.parseInt(digits) < least
        || Integer.parseInt(digits) > most) {
      throw fault(
          meaning + " must be a number from " + least + " to " + most + ", not " + quoted());
    }
    return Integer.parseInt(digits);
  }

  String quoted() {
    return Diagnostic.quote(text);
  }

  /** Gives up on the line that the item stands in. */
  Fault fault(String message) {
    return new Fault(line.error(column, message));
  }

  Diagnostic warning(String message) {
    return line.warning(column, message);
  }
}
