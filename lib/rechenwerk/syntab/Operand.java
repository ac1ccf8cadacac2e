package rechenwerk.syntab;

import java.util.List;
import java.util.OptionalInt;

/**
 * An operand as it was defined, before it is packed into a description (4.2.1).
 *
 * @param standard STW, if it has one
 * @param position POSZ, POSW, POSA or POSK
 * @param extent MAXL of a word, or POSB of a string
 * @param labels not empty for an extended operand
 */
record Operand(
    String name,
    ValueType type,
    OptionalInt standard,
    int position,
    int extent,
    List<Name> keywords,
    List<Name> labels) {
  /** The STW that 5.2 gives an operand without a default. */
  static final int NO_DEFAULT = -1;

  boolean isExtended() {
    return !labels.isEmpty();
  }

  /** Whether the first exception of 4.2.2 can pass a value between the two. */
  boolean canHandOverTo(Operand other) {
    return type == other.type && type != ValueType.KENNWORT && !isExtended() && !other.isExtended();
  }

  /** Two operands in just the same words are two ways to give one value, and do not count. */
  boolean overlapsInPart(Operand other) {
    boolean sameWords = position == other.position && end() == other.end();
    return !sameWords && position < other.end() && other.position < end();
  }

  /** The address after its last word in the parameter block. */
  int end() {
    return switch (type) {
      case ZAHL, KENNWORT -> position + 1;
      case WORT -> position + Bytes.wordsFor(extent);
      case ZFOLGE -> Math.max(position, extent) + 1;
    };
  }
}
