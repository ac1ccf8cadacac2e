package rechenwerk.syntab;

/**
 * Decodes lines with the tables of one language, in the two stages of section 2: the name decoder
 * KEN (4.1.3), which is here, and the {@link OperandDecoder}.
 */
final class Decoder {
  private final Tables tables;
  private final Buffer buffer;
  private final ParameterBlock block = new ParameterBlock();
  private final OperandDecoder operands;
  private CommandTables command;
  private Verdict verdict;

  Decoder(Tables tables, Observer observer) {
    this.tables = tables;
    this.buffer = new Buffer(tables.classes());
    this.operands = new OperandDecoder(buffer, block, observer);
  }

  /** Decodes a line up to its end, its first interruption or its first fault. */
  Verdict start(String line) {
    buffer.fill(line);
    command = null;
    int start = buffer.skipBlanks(0);
    int end = buffer.endOfWord(start);
    int key = buffer.endsOperand(end) ? tables.findKey(buffer, start, end) : NameList.NOT_FOUND;
    if (key == NameList.NOT_FOUND) {
      verdict = Verdict.UNKNOWN_NAME;
      return verdict;
    }
    command = tables.command(key);
    operands.begin(command, end);
    return resume();
  }

  /** Goes on after an interruption. */
  Verdict resume() {
    verdict = buffer.length() > Buffer.CAPACITY ? Verdict.LINE_TOO_LONG : operands.run();
    return verdict;
  }

  /** Puts new characters in the place of the faulty ones, and goes on from there (4.2.2). */
  Verdict correct(String replacement) {
    String line = buffer.text();
    String before = line.substring(0, position());
    boolean touches = position() == line.length() && !buffer.endsOperand(position() - 1);
    buffer.fill(
        before
            + (touches ? " " : "")
            + replacement
            + line.substring(buffer.endOfOperand(position())));
    return resume();
  }

  Verdict verdict() {
    return verdict;
  }

  /** The return code. */
  int code() {
    return verdict.fixedCode().isPresent() ? verdict.fixedCode().getAsInt() : culprit().position();
  }

  /** Whether the name was found; only then is there a command and a block. */
  boolean knowsCommand() {
    return command != null;
  }

  CommandTables command() {
    return command;
  }

  /** The buffer address at which decoding has stopped. */
  int position() {
    if (verdict == Verdict.LINE_TOO_LONG) {
      return Buffer.CAPACITY;
    }
    return knowsCommand() ? operands.position() : buffer.skipBlanks(0);
  }

  /** AUFSETZP. */
  int resumeAt() {
    return operands.resumeAt();
  }

  Description culprit() {
    return operands.culprit();
  }

  Tables tables() {
    return tables;
  }

  Buffer buffer() {
    return buffer;
  }

  ParameterBlock block() {
    return block;
  }
}
