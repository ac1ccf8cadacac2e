package rechenwerk.periphery;

/**
 * How an endpoint's bits stand for values (4-6.4.3, 7-5). A number lies at the right, and has a
 * sign only if all 24 bits are there. A bit string lies at the left, as in an assignment.
 */
record Wires(Device device) {
  int least() {
    return isWholeWord() ? Values.SMALLEST_FIXED : 0;
  }

  int most() {
    return isWholeWord() ? Values.LARGEST_FIXED : mask();
  }

  /** The number that these wires carry in the word of their channel. */
  int extract(int word) {
    return numberOf(word >>> shift() & mask());
  }

  /** The word of the channel after these wires are set to a number. */
  int insert(int word, int number) {
    return word & ~(mask() << shift()) | (number & mask()) << shift();
  }

  /** The number that the wires carry when the value is sent. */
  int encode(Value value) {
    if (value instanceof Value.Bits string) {
      return numberOf(fit(string, width(), device.label()).bits());
    }
    if (!(value instanceof Value.Fixed fixed)) {
      throw wrongType(value.type());
    }
    if (fixed.number() < least() || fixed.number() > most()) {
      throw TransferFailure.overflow(outOfRange(Values.spelling(value)));
    }
    return fixed.number();
  }

  /** The value that a variable gets when the wires carry this number. */
  Value decode(int number, Value.Type type) {
    return switch (type.kind()) {
      case FIXED -> new Value.Fixed(number);
      case BIT -> fit(new Value.Bits(number & mask(), width()), type.length(), type.toString());
      default -> throw wrongType(type);
    };
  }

  String outOfRange(String numeral) {
    return numeral
        + " does not fit "
        + device.label()
        + ", which takes "
        + least()
        + " to "
        + most();
  }

  private static Value.Bits fit(Value.Bits string, int length, String target) {
    Value.Bits resized = Values.resized(string, length);
    if (!Values.resized(resized, string.length()).equals(string)) {
      throw TransferFailure.overflow(
          Values.spelling(string) + " does not fit " + target + ": ones would be cut off");
    }
    return resized;
  }

  private TransferFailure wrongType(Value.Type type) {
    return TransferFailure.error(
        "MOVE with " + device.label() + " needs FIXED or BIT data, not " + type);
  }

  private int numberOf(int bits) {
    int spare = isWholeWord() ? Integer.SIZE - Value.WORD_BITS : 0;
    return bits << spare >> spare;
  }

  private boolean isWholeWord() {
    return width() == Value.WORD_BITS;
  }

  private int width() {
    return device.wiring().bitCount();
  }

  private int mask() {
    return (1 << width()) - 1;
  }

  private int shift() {
    return Math.max(0, Value.WORD_BITS + 1 - device.wiring().firstBit() - width());
  }
}
