package rechenwerk.syntab;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The words that a function receives (section 2). Alternative operands may share them, so each word
 * remembers whose value it holds.
 */
final class ParameterBlock {
  private short[] words = new short[0];
  private Description[] owners = new Description[0];
  private boolean[] given = new boolean[0];
  private int[] starts = new int[0];
  private int size;

  /** Empties the block for a command, and enters the defaults. */
  void prepare(OperandTable table) {
    size = table.blockSize();
    if (words.length < size) {
      words = new short[size];
      owners = new Description[size];
      given = new boolean[size];
      starts = new int[size];
    }
    Arrays.fill(words, 0, size, (short) 0);
    Arrays.fill(owners, 0, size, null);
    Arrays.fill(given, 0, size, false);
    List<Description> descriptions = table.descriptions();
    for (int index = descriptions.size() - 1; index >= 0; index--) {
      offerDefault(descriptions.get(index));
    }
  }

  /** Enters a default, unless it would replace a given value, or another default with none. */
  void offerDefault(Description operand) {
    Description owner = owners[operand.position()];
    boolean yields = owner != null && operand.source().standard().isEmpty();
    boolean taken =
        given[operand.position()] || operand.type() == ValueType.ZFOLGE && given[operand.extent()];
    if (!taken && !yields) {
      putDefault(operand);
    }
  }

  /** Takes back the operand's value, if it has one. */
  void forget(Description operand) {
    if (isGiven(operand)) {
      for (int address = operand.position(); address < operand.source().end(); address++) {
        if (owners[address] == operand) {
          put(operand, address, 0, false);
        }
      }
      putDefault(operand);
    }
  }

  /** Enters a number or a keyword's key. */
  void putValue(Description operand, int value) {
    put(operand, operand.position(), value, true);
  }

  /** Enters the addresses of a string's two delimiters. */
  void putString(Description operand, int opening, int closing) {
    put(operand, operand.position(), opening, true);
    put(operand, operand.extent(), closing, true);
  }

  /** Enters a word, filled up with blanks. */
  void putWord(Description operand, Buffer buffer, int start, int end) {
    int count = Bytes.wordsFor(operand.extent());
    for (int index = 0; index < count; index++) {
      put(operand, operand.position() + index, 0, true);
    }
    for (int index = 0; index < 2 * count; index++) {
      char character = start + index < end ? buffer.at(start + index) : ' ';
      Bytes.put(words, operand.position(), index, character);
    }
  }

  /** Notes the buffer address of the value that has just been entered, for messages about it. */
  void noteStart(Description operand, int start) {
    starts[operand.position()] = start;
  }

  int startOf(Description operand) {
    return starts[operand.position()];
  }

  /** Whether the block holds a value that was typed for the operand. */
  boolean isGiven(Description operand) {
    return owners[operand.position()] == operand && given[operand.position()];
  }

  /** Whether it holds that, or the default that the operand was defined with. */
  boolean holds(Description operand) {
    boolean meaningful = given[operand.position()] || operand.source().standard().isPresent();
    return meaningful && owners[operand.position()] == operand;
  }

  /** A word without its sign. */
  int word(int address) {
    return Short.toUnsignedInt(words[Objects.checkIndex(address, size)]);
  }

  String wordText(Description operand) {
    return Bytes.text(words, operand.position(), operand.extent()).stripTrailing();
  }

  int size() {
    return size;
  }

  /** The operand whose value or default a word holds. */
  Optional<Description> ownerOf(int address) {
    return Optional.ofNullable(owners[address]);
  }

  private void putDefault(Description operand) {
    put(operand, operand.position(), operand.standard(), false);
    if (operand.type() == ValueType.ZFOLGE) {
      put(operand, operand.extent(), operand.standard(), false);
    }
  }

  private void put(Description operand, int address, int value, boolean typed) {
    Description before = owners[address];
    if (given[address] && before != operand && before != null && isGiven(before)) {
      // A value that has lost one of its words is no value any more.
      owners[before.position()] = null;
    }
    words[address] = (short) value;
    owners[address] = operand;
    given[address] = typed;
  }
}
