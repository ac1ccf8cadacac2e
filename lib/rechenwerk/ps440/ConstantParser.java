package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Limits;

/** Parses explicit constants and constant lists (I 3.1.30, 3.1.31). */
final class ConstantParser {
  private final Parser parser;
  private final Tokens tokens;

  ConstantParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  boolean startsHere() {
    return tokens.at(TokenKind.VALUE) || sizeOf(tokens.peek()).isPresent();
  }

  Expression.Constant constant() {
    return constant(tokens.position(), size());
  }

  ConstantList list() {
    Position start = tokens.position();
    Optional<Size> size = size();
    if (tokens.at(TokenKind.OPEN)) {
      return group(start, size, 1);
    }
    if (tokens.at(TokenKind.VALUE) && tokens.peek(1).is(TokenKind.OPEN)) {
      return group(start, size, wholeNumber("a number of repetitions", 0, Address.LARGEST));
    }
    boolean negative = tokens.skip(TokenKind.SUBTRACT);
    if (negative || startsHere()) {
      return new ConstantList.Single(start, negative, constant(start, size.or(this::size)));
    }
    // REF may be left out (II 4.3.2.3).
    if (!tokens.at(TokenKind.REF) && !tokens.peek().isWord()) {
      throw tokens.expected("a constant, an address or a list of them in brackets");
    }
    ConstantList reference =
        new ConstantList.Reference(start, tokens.nested(parser.operands::primary));
    return new ConstantList.Group(start, size, 1, List.of(reference));
  }

  /** Bits of type 1 may stand wherever the syntax asks for a whole number (I 3.2.4). */
  int wholeNumber(String what, int least, int most) {
    String range = what + ", from " + least + " to " + Limits.format(most);
    BigInteger number =
        tokens
            .peek()
            .literal()
            .flatMap(ConstantParser::asWholeNumber)
            .orElseThrow(() -> tokens.expected(range));
    if (number.bitLength() >= Integer.SIZE
        || number.intValue() < least
        || number.intValue() > most) {
      throw new Rejection(tokens.position(), "expected " + range + ", but found " + number);
    }
    tokens.take();
    return number.intValue();
  }

  private static Optional<BigInteger> asWholeNumber(Literal literal) {
    if (literal instanceof Literal.Bits bits && bits.type() == 1 && !bits.leftAligned()) {
      return Optional.of(bits.bits());
    }
    return literal instanceof Literal.Whole whole ? Optional.of(whole.number()) : Optional.empty();
  }

  private ConstantList group(Position start, Optional<Size> size, int repetitions) {
    tokens.take();
    List<ConstantList> members = tokens.commaList(() -> tokens.nested(this::list));
    tokens.expect(TokenKind.CLOSE);
    return new ConstantList.Group(start, size, repetitions, members);
  }

  private Expression.Constant constant(Position start, Optional<Size> size) {
    Literal literal = tokens.peek().literal().orElseThrow(() -> tokens.expected("a constant"));
    tokens.take();
    return new Expression.Constant(start, size, literal);
  }

  private Optional<Size> size() {
    Optional<Size> size = sizeOf(tokens.peek());
    if (size.isPresent()) {
      tokens.take();
    }
    return size;
  }

  static Optional<Size> sizeOf(Token token) {
    return switch (token.kind()) {
      case SHORT -> Optional.of(Size.SHORT);
      case FULL -> Optional.of(Size.FULL);
      case LONG -> Optional.of(Size.LONG);
      default -> Optional.empty();
    };
  }
}
