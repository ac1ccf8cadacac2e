package rechenwerk.ps440;

import java.util.Optional;

/** Parses primary expressions (I 7.1.11) and designations (I 8.1). */
final class OperandParser {
  private final Parser parser;
  private final Tokens tokens;

  OperandParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  Expression primary() {
    Token token = tokens.peek();
    Optional<UnaryOperator> unary = UnaryOperator.of(token.kind());
    if (unary.isPresent()) {
      return new Expression.Unary(
          tokens.take().position(), unary.get(), tokens.nested(this::primary));
    }
    Optional<Declaration.Instruction> instruction = parser.keywords.instruction(token);
    if (instruction.isPresent()) {
      tokens.take();
      Expression operand =
          parser.constants.startsHere() ? parser.constants.constant() : designation();
      return new Expression.InstructionCall(token.position(), instruction.get(), operand);
    }
    if (tokens.skip(TokenKind.OPEN)) {
      Expression inner = tokens.nested(parser.expressions::expression);
      tokens.expect(TokenKind.CLOSE);
      return inner;
    }
    if (tokens.at(TokenKind.REF)) {
      return reference();
    }
    if (parser.constants.startsHere()) {
      return parser.constants.constant();
    }
    return parser.macros.prefixCall(Macro.Category.EXPR).orElseGet(this::designation);
  }

  Expression designation() {
    return parser.macros.afterOperand(plainDesignation(), Macro.Category.VAR);
  }

  /** Indices bind before selectors and value operators (I 8.2). */
  private Expression plainDesignation() {
    Position start = tokens.position();
    Optional<Kind> valueOperator = valueOperator();
    if (valueOperator.isPresent()) {
      tokens.take();
      if (atIndex()) {
        return indexed(new Expression.Dereferenced(start, valueOperator.get(), index()));
      }
      Expression address =
          tokens.nested(tokens.at(TokenKind.REF) ? this::reference : this::plainDesignation);
      return new Expression.Dereferenced(start, valueOperator.get(), address);
    }
    Optional<Register> register = Register.namedBy(tokens.peek().kind());
    if (register.isPresent()) {
      return indexed(new Expression.RegisterName(tokens.take().position(), register.get()));
    }
    return parser.macros.prefixCall(Macro.Category.VAR).orElseGet(this::named);
  }

  private Expression named() {
    if (!tokens.peek().isWord()) {
      throw tokens.expected("an operand");
    }
    Expression.Name name = parser.name();
    if (tokens.skip(TokenKind.OF)) {
      return new Expression.Selected(name.position(), name, tokens.nested(this::plainDesignation));
    }
    return indexed(name);
  }

  private Optional<Kind> valueOperator() {
    return switch (tokens.peek().kind()) {
      case SVAL -> Optional.of(Kind.SHORT);
      case FVAL -> Optional.of(Kind.FULL);
      case LVAL -> Optional.of(Kind.LONG);
      case IVAL -> Optional.of(Kind.INDEX);
      default -> Optional.empty();
    };
  }

  private Expression reference() {
    Position start = tokens.take().position();
    if (parser.constants.startsHere() || tokens.at(TokenKind.OPEN)) {
      return new Expression.ListReference(start, parser.constants.list());
    }
    return new Expression.Reference(start, tokens.nested(this::plainDesignation));
  }

  private Expression indexed(Expression base) {
    Expression indexed = base;
    while (atIndex()) {
      indexed = new Expression.Indexed(base.position(), indexed, index());
    }
    return indexed;
  }

  private boolean atIndex() {
    return tokens.at(TokenKind.OPEN) || tokens.at(TokenKind.OPEN_INDEX);
  }

  private Expression index() {
    TokenKind closer = tokens.take().is(TokenKind.OPEN) ? TokenKind.CLOSE : TokenKind.CLOSE_INDEX;
    Expression index = tokens.nested(parser.expressions::value);
    tokens.expect(closer);
    return index;
  }
}
