package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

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
      return group(start, size, Optional.empty());
    }
    if (mayBeNumber(tokens.peek()) && tokens.peek(1).is(TokenKind.OPEN)) {
      WholeNumber repetitions = wholeNumber("a number of repetitions", 0, Address.LARGEST);
      return group(start, size, Optional.of(repetitions));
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
    return new ConstantList.Group(start, size, Optional.empty(), List.of(reference));
  }

  /** Whether a token can stand where the syntax asks for a whole number. */
  boolean mayBeNumber(Token token) {
    return token.is(TokenKind.VALUE) || parser.macros.isValueParameter(token);
  }

  /** A whole number, or a parameter of the macro at hand for one. */
  WholeNumber wholeNumber(String what, int least, int most) {
    WholeNumber.Range range = new WholeNumber.Range(what, least, most);
    if (parser.macros.isValueParameter(tokens.peek())) {
      return new WholeNumber(parser.name(), range);
    }
    Expression number = nextNumber(range);
    range.valueOf(number);
    tokens.take();
    return new WholeNumber(number, range);
  }

  /** The lower bound of a record. */
  void zero() {
    WholeNumber.Range range = new WholeNumber.Range("a lower bound", 0, Address.LARGEST);
    if (range.valueOf(nextNumber(range)) != 0) {
      throw new Rejection(tokens.position(), "the lower bound of a record is always 0 (I 5.1.6)");
    }
    tokens.take();
  }

  private Expression nextNumber(WholeNumber.Range range) {
    return tokens
        .peek()
        .literal()
        .filter(literal -> WholeNumber.numberIn(literal).isPresent())
        .map(literal -> new Expression.Constant(tokens.position(), Optional.empty(), literal))
        .orElseThrow(() -> tokens.expected(range.toString()));
  }

  private ConstantList group(
      Position start, Optional<Size> size, Optional<WholeNumber> repetitions) {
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
