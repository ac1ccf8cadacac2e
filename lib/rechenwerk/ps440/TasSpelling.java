package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import rechenwerk.core.Columns;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** How TAS writes operands and constants. */
final class TasSpelling {
  private static final int OCTADS = Word.BITS / Byte.SIZE;
  private static final int WORDS_PER_STRING = 8;

  /** A constant, and the letters that go after its slash. */
  record Constant(String text, String specification) {
    String with(String more) {
      String letters = specification + more;
      return letters.isEmpty() ? text : text + "/" + letters;
    }
  }

  private TasSpelling() {}

  static String operand(Operand operand) {
    if (operand instanceof Operand.Spelled spelled) {
      return spelled.text();
    }
    if (operand instanceof Operand.Numeric numeric) {
      return Long.toString(numeric.number());
    }
    if (operand instanceof Operand.Named named) {
      return sum(named.label(), named.offset());
    }
    return constants(((Operand.Pooled) operand).data()).stream()
        .map(constant -> constant.with(""))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** One constant for each datum, except that words of text run together as a string. */
  static List<Constant> constants(List<Datum> data) {
    List<Constant> constants = new ArrayList<>();
    int start = 0;
    while (start < data.size()) {
      int end = start;
      while (end < data.size()
          && end - start < WORDS_PER_STRING
          && isText(data.get(end), end > start)) {
        end++;
      }
      constants.add(end > start ? string(data.subList(start, end)) : constant(data.get(start)));
      start = Math.max(end, start + 1);
    }
    return constants;
  }

  private static String sum(Label label, long offset) {
    return label.name() + (offset > 0 ? "+" : "") + (offset == 0 ? "" : offset);
  }

  private static Constant constant(Datum datum) {
    if (datum instanceof Datum.Pointer pointer) {
      return new Constant(sum(pointer.label(), pointer.offset()), "A");
    }
    if (datum instanceof Datum.ListPointer pointer) {
      return new Constant(operand(new Operand.Pooled(pointer.list())), "A");
    }
    if (datum instanceof Datum.Half half) {
      int number = HalfWord.value(half.bits());
      return half.type() == Word.FIXED
              && HalfWord.of(number) == half.bits()
              && Math.abs(number) <= Address.LARGEST
          ? new Constant(Integer.toString(number), "H")
          : hex(half.bits(), half.type() + "H");
    }
    long word = ((Datum.Whole) datum).word();
    OptionalLong number = new Value.Constant(Size.FULL, 0, word).number();
    return number.isPresent()
        ? new Constant(Long.toString(number.getAsLong()), "")
        : hex(Word.bits(word), Integer.toString(Word.type(word)));
  }

  private static Constant hex(long bits, String specification) {
    return new Constant("'" + Long.toHexString(bits).toUpperCase(Locale.ROOT) + "'", specification);
  }

  private static boolean isText(Datum datum, boolean continuing) {
    if (!(datum instanceof Datum.Whole whole) || Word.type(whole.word()) != Word.TEXT) {
      return false;
    }
    int first = octad(whole.word(), 0);
    return continuing ? first != Zentralcode.NIL : plainCharacter(first).isPresent();
  }

  private static Constant string(List<Datum> words) {
    List<Integer> octads = new ArrayList<>();
    for (Datum word : words) {
      for (int index = 0; index < OCTADS; index++) {
        octads.add(octad(((Datum.Whole) word).word(), index));
      }
    }
    while (octads.get(octads.size() - 1) == Zentralcode.NIL) {
      octads.remove(octads.size() - 1);
    }
    StringBuilder text = new StringBuilder();
    for (int octad : octads) {
      text.append(plainCharacter(octad).orElse("*" + Columns.decimal(octad, 3)));
    }
    return new Constant("''" + text + "''", "");
  }

  private static int octad(long word, int index) {
    return Byte.toUnsignedInt((byte) (word >>> Byte.SIZE * (OCTADS - 1 - index)));
  }

  /** The character of an octad, if it stands for itself in a string under any encoding. */
  private static Optional<String> plainCharacter(int octad) {
    int character = Zentralcode.codePoint(octad).orElse(0);
    boolean plain = character >= ' ' && character <= '~' && "'*".indexOf(character) < 0;
    return plain && Zentralcode.octad(character).orElse(0) == octad
        ? Optional.of(Character.toString(character))
        : Optional.empty();
  }
}
