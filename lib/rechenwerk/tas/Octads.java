package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** Text as the machine holds it: characters of the Zentralcode, three to a half word. */
final class Octads {
  static final int PER_HALF = 3;
  static final int PER_WORD = 2 * PER_HALF;
  static final int MASK = 0xFF;

  private static final Pattern ESCAPE = Pattern.compile("\\*([0-9]{1,3})");
  private static final int ESCAPE_DIGITS = 3;

  private Octads() {}

  /** The octads of a string, in which {@code *ddd} gives one by its number (II 3.3). */
  static List<Integer> ofString(Token string) {
    List<Integer> octads = new ArrayList<>();
    String text = string.text();
    Matcher escape = ESCAPE.matcher(text);
    int position = 0;
    while (escape.find()) {
      addCharacters(text.substring(position, escape.start()), string, octads);
      int octad = Integer.parseInt(escape.group(1));
      if (escape.group(1).length() < ESCAPE_DIGITS || octad > MASK) {
        throw string.reject(
            escape.group() + " is no character; write *000 to *255, and *120 for the star itself");
      }
      octads.add(octad);
      position = escape.end();
    }
    addCharacters(text.substring(position), string, octads);
    return octads;
  }

  /** The octads of a text of our own; a character that the code lacks is left out. */
  static List<Integer> of(String text) {
    return text.codePoints()
        .mapToObj(character -> Zentralcode.octad(character).orElse(Zentralcode.NIL))
        .toList();
  }

  /** The six octads of a word. */
  static List<Integer> ofWord(long word) {
    List<Integer> octads = new ArrayList<>();
    for (int shift = Word.BITS - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      octads.add((int) (word >>> shift) & MASK);
    }
    return octads;
  }

  /** The octads from an index on as one number, filled with NUL where they run out. */
  static long pack(List<Integer> octads, int from, int count) {
    long bits = 0;
    for (int index = from; index < from + count; index++) {
      bits = bits << Byte.SIZE | (index < octads.size() ? octads.get(index) : Zentralcode.NIL);
    }
    return bits;
  }

  /** A word of type 3 with the six octads from an index on. */
  static long word(List<Integer> octads, int from) {
    return Word.of(Word.TEXT, pack(octads, from, PER_WORD));
  }

  private static void addCharacters(String text, Token string, List<Integer> octads) {
    for (int character : text.codePoints().toArray()) {
      OptionalInt octad = Zentralcode.octad(character);
      if (octad.isEmpty()) {
        String quoted = Diagnostic.quote(Character.toString(character));
        String message = "the Zentralcode has no " + quoted + "; choose another character";
        throw string.reject(SourceText.typographicQuoteAdvice(character).orElse(message));
      }
      octads.add(octad.getAsInt());
    }
  }
}
