package rechenwerk.syntab;

import java.util.List;

/**
 * One call of a command's function: its key and its parameter block. A line with a repeated operand
 * makes several. The object is valid only until the handler returns.
 */
public final class Activation {
  private final Decoder decoder;

  Activation(Decoder decoder) {
    this.decoder = decoder;
  }

  /** The key of the command. */
  public int key() {
    return decoder.command().key();
  }

  /** The first name of that key, however the command was typed. */
  public String command() {
    return decoder.command().name();
  }

  /** Whether the line is finished (return code -5), or only interrupted (-4). */
  public boolean isLast() {
    return decoder.verdict() == Verdict.COMPLETE;
  }

  /** Whether the operand was typed. False also if these tables have no such operand. */
  public boolean has(String operand) {
    Description description = find(operand);
    return description != null && decoder.block().isGiven(description);
  }

  /** A number or a keyword's key; if it was not typed, its default, or else -1. */
  public int number(String operand) {
    Description description = require(operand, ValueType.ZAHL, ValueType.KENNWORT);
    return numberOf(description);
  }

  /** A word in upper case, or a string without its delimiters; empty if it was not typed. */
  public String text(String operand) {
    Description description = require(operand, ValueType.WORT, ValueType.ZFOLGE);
    return decoder.block().isGiven(description) ? textOf(description) : "";
  }

  /** The word at an address of the parameter block, from 0 to 65535. */
  public int word(int address) {
    return decoder.block().word(address);
  }

  /** The column of the operand's value, from 1; if it was not typed, that of the command's name. */
  public int column(String operand) {
    Buffer buffer = decoder.buffer();
    return buffer.columnOf(
        has(operand) ? decoder.block().startOf(find(operand)) : buffer.skipBlanks(0));
  }

  /**
   * For a handler to throw when it has no use for a value. The rest of the line is given up, and
   * {@link CommandSystem#execute} returns a refusal that points to the operand.
   */
  public RuntimeException refuse(String operand, String message) {
    int code = has(operand) ? find(operand).position() : NameList.NOT_FOUND;
    return new Objection(new Refusal(code, decoder.buffer().text(), column(operand), message));
  }

  int numberOf(Description operand) {
    return decoder.block().isGiven(operand)
        ? word(operand.position())
        : operand.source().standard().orElse(Operand.NO_DEFAULT);
  }

  String textOf(Description operand) {
    return operand.type() == ValueType.WORT
        ? decoder.block().wordText(operand)
        : decoder.buffer().text().substring(word(operand.position()) + 1, word(operand.extent()));
  }

  private Description require(String operand, ValueType type, ValueType otherType) {
    Description description = find(operand);
    if (description == null || description.type() != type && description.type() != otherType) {
      throw new IllegalArgumentException(
          command() + " has no operand " + operand + " of type " + type + " or " + otherType);
    }
    return description;
  }

  /** Null if there is none, since an Optional would be an allocation for each operand. */
  private Description find(String operand) {
    List<Description> descriptions = decoder.command().table().descriptions();
    for (int index = 0; index < descriptions.size(); index++) {
      Description description = descriptions.get(index);
      if (description.name().equalsIgnoreCase(operand)) {
        return description;
      }
    }
    return null;
  }
}
