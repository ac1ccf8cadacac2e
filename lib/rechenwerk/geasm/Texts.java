package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;

/** The function ATXT (5.3.1), with the modes that TXTM and TXTN set. */
final class Texts {
  private static final int PARITY_BIT = 0x80;

  private final Pass pass;
  private boolean leftToRight;
  private boolean terminated = true;

  Texts(Pass pass) {
    this.pass = pass;
  }

  void setOrder(long mode) {
    leftToRight = mode == 1;
  }

  void setEnding(long mode) {
    terminated = mode == 0;
  }

  /** Packs as many characters into a unit as it has whole bytes, and fills up with zeros. */
  void assemble(StandardHead function) {
    int column = pass.card().skipBlanks();
    List<Integer> bytes = read(function);
    Settings settings = pass.settings();
    int perUnit = Math.max(1, Math.min(settings.unitBits() / Byte.SIZE, Long.BYTES - 1));
    int units = Bits.groups(bytes.size() + (terminated ? 1 : 0), perUnit);
    if (units * settings.piecesPerUnit() > settings.number(Variable.PSYSBEFL)) {
      throw new Fault(ErrorKind.TEXT_TOO_LONG, column, "split it, or raise PSYSBEFL");
    }
    for (int unit = 0; unit < units; unit++) {
      long packed = pack(bytes, unit * perUnit, perUnit);
      pass.emit(1, () -> Code.data(settings, packed, column));
    }
  }

  private long pack(List<Integer> bytes, int start, int count) {
    long packed = 0;
    for (int index = 0; index < count && start + index < bytes.size(); index++) {
      int place = leftToRight ? count - 1 - index : index;
      packed |= (long) bytes.get(start + index) << place * Byte.SIZE;
    }
    return packed;
  }

  private List<Integer> read(StandardHead function) {
    Card card = pass.card();
    int opening = card.column();
    int delimiter = card.takeTyped();
    if (delimiter == Card.END || SourceText.typographicQuoteAdvice(delimiter).isPresent()) {
      card.moveTo(opening);
      throw card.fault(ErrorKind.TEXT_SYNTAX, "write the text between two like characters");
    }
    List<Integer> bytes = new ArrayList<>();
    for (int next = card.takeTyped(); next != delimiter; next = card.takeTyped()) {
      if (next == Card.END) {
        String missing = Diagnostic.quote(Character.toString(delimiter));
        throw new Fault(ErrorKind.TEXT_SYNTAX, opening, "the closing " + missing + " is missing");
      }
      int column = card.column() - 1;
      int code = next == '<' ? bracketed() : Evaluator.codeOf(next, ErrorKind.TEXT_SYNTAX, column);
      bytes.add(withParity(code, function));
    }
    if (!card.atEnd()) {
      throw card.fault(ErrorKind.TEXT_SYNTAX, "only a comment may follow the text");
    }
    return bytes;
  }

  /** A code in angle brackets. A wrong value must not change the text's length. */
  private int bracketed() {
    int opening = pass.card().column() - 1;
    List<Token> expression = pass.expression();
    if (!pass.card().accept('>')) {
      throw new Fault(ErrorKind.TEXT_SYNTAX, opening, "the '>' to this '<' is missing");
    }
    long code = pass.evaluator().value(expression).orElse(0);
    if (!Bits.fitUnsigned(code, Byte.SIZE)) {
      String detail = pass.settings().format(code) + " is not the code of a byte";
      pass.report(new Fault(ErrorKind.TOO_LARGE, opening, detail));
      return 0;
    }
    return (int) code;
  }

  private static int withParity(int code, StandardHead function) {
    int bare = code & ~PARITY_BIT;
    boolean odd = Integer.bitCount(bare) % 2 == 1;
    return switch (function) {
      case TXTE -> odd ? bare | PARITY_BIT : bare;
      case TXTO -> odd ? bare : bare | PARITY_BIT;
      case TXTF -> bare | PARITY_BIT;
      default -> code;
    };
  }
}
