package rechenwerk.syntab;

import rechenwerk.syntab.CharacterClasses.Kind;

/** Compares characters with the type of an operand, and enters the value if they agree (4.2.2). */
final class ValueReader {
  private final Buffer buffer;
  private final ParameterBlock block;
  private Verdict objection = Verdict.WRONG_OPERAND;

  ValueReader(Buffer buffer, ParameterBlock block) {
    this.buffer = buffer;
    this.block = block;
  }

  /** The address after the operand, or {@link Buffer#NONE} with the block unchanged. */
  int read(Description operand, int start) {
    objection = Verdict.WRONG_OPERAND;
    int value = operand.source().isExtended() ? afterLabel(operand, start) : start;
    if (value == Buffer.NONE) {
      return Buffer.NONE;
    }
    int end = value(operand, value);
    if (end != Buffer.NONE) {
      block.noteStart(operand, value);
    }
    return end;
  }

  private int value(Description operand, int value) {
    ValueType type = operand.type();
    if (type == ValueType.ZAHL) {
      return number(operand, value);
    }
    if (type == ValueType.ZFOLGE) {
      return string(operand, value);
    }
    int end = buffer.endOfWord(value);
    if (!buffer.endsOperand(end)) {
      return Buffer.NONE;
    }
    return type == ValueType.WORT ? word(operand, value, end) : keyword(operand, value, end);
  }

  /** Why the last characters were not read. */
  Verdict objection() {
    return objection;
  }

  private int afterLabel(Description operand, int start) {
    int end = buffer.endOfWord(start);
    return end != Buffer.NONE && operand.hasLabel(buffer, start, end) ? end + 1 : Buffer.NONE;
  }

  private int number(Description operand, int start) {
    int end = buffer.endOfNumber(start);
    if (!buffer.endsOperand(end)) {
      return Buffer.NONE;
    }
    int value = buffer.number(start, end);
    if (value > Buffer.LARGEST_NUMBER) {
      return object(Verdict.NUMBER_TOO_LARGE);
    }
    block.putValue(operand, value);
    return end;
  }

  private int string(Description operand, int start) {
    int end = buffer.endOfString(start);
    if (end == Buffer.NONE && buffer.kindAt(start) == Kind.DELIMITER) {
      return object(Verdict.UNCLOSED_STRING);
    }
    if (!buffer.endsOperand(end)) {
      return Buffer.NONE;
    }
    block.putString(operand, start, end - 1);
    return end;
  }

  private int word(Description operand, int start, int end) {
    if (end - start > operand.extent()) {
      return object(Verdict.WORD_TOO_LONG);
    }
    block.putWord(operand, buffer, start, end);
    return end;
  }

  private int keyword(Description operand, int start, int end) {
    int key = operand.findKeyword(buffer, start, end);
    if (key == NameList.NOT_FOUND) {
      return Buffer.NONE;
    }
    block.putValue(operand, key);
    return end;
  }

  private int object(Verdict reason) {
    objection = reason;
    return Buffer.NONE;
  }
}
