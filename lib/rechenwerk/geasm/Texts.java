package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** The function ATXT (5.3.1), with the modes that TXTM and TXTN set. */
final class Texts {
  private static final int PARITY_BIT = 0x80;

  /** A text as far as it has been read, and where it began. */
  private record Draft(
      StandardHead function, int delimiter, SourceLine line, int column, List<Integer> bytes) {
    Fault unclosed() {
      String missing = Diagnostic.quote(Character.toString(delimiter));
      return new Fault(ErrorKind.TEXT_SYNTAX, column, "the closing " + missing + " is missing");
    }
  }

  private final Pass pass;
  private Optional<Draft> open = Optional.empty();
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

  /** Begins a text, which is assembled in the card that closes it. */
  void begin(StandardHead function) {
    Card card = pass.card();
    int column = card.skipBlanks();
    int delimiter = card.takeTyped();
    if (delimiter == Card.END || SourceText.typographicQuoteAdvice(delimiter).isPresent()) {
      card.moveTo(column);
      throw card.fault(ErrorKind.TEXT_SYNTAX, "write the text between two like characters");
    }
    read(new Draft(function, delimiter, card.line(), column, new ArrayList<>()), column);
  }

  boolean isOpen() {
    return open.isPresent();
  }

  /** Takes the current card as more of the open text. The end of a card is no character. */
  void resume() {
    Draft text = open.orElseThrow();
    open = Optional.empty();
    read(text, 1);
  }

  /** The error for a text that is still open at the end of the deck. */
  Optional<Diagnostic> unclosed() {
    return open.map(text -> text.unclosed().on(text.line()));
  }

  /** Packs as many characters into a unit as it has whole bytes, and fills up with zeros. */
  private void assemble(List<Integer> bytes, int column) {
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

  private void read(Draft text, int start) {
    Card card = pass.card();
    for (int next = card.takeTyped(); next != text.delimiter(); next = card.takeTyped()) {
      if (next == Card.END) {
        keepOpen(text);
        return;
      }
      int column = card.column() - 1;
      int code = next == '<' ? bracketed() : Evaluator.codeOf(next, ErrorKind.TEXT_SYNTAX, column);
      text.bytes().add(withParity(code, text.function()));
    }
    if (!card.atEnd()) {
      String origin =
          text.line().equals(card.line())
              ? ""
              : " that began in line " + text.line().location().line();
      throw card.fault(ErrorKind.TEXT_SYNTAX, "only a comment may follow the text" + origin);
    }
    assemble(text.bytes(), start);
  }

  private void keepOpen(Draft text) {
    if (pass.settings().number(Variable.SYSTXTMORE) == 0) {
      throw text.unclosed();
    }
    open = Optional.of(text);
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
      String detail = pass.settings().describe(code) + " is not the code of a byte";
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
