package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Expression.Reference;
import rechenwerk.pearl.Statement.Access;
import rechenwerk.pearl.Statement.EditVerb;
import rechenwerk.pearl.Statement.MoveOption;
import rechenwerk.pearl.Statement.Positioning;
import rechenwerk.pearl.Statement.Side;
import rechenwerk.pearl.Statement.Terminal;

/** Parses the statements of input and output (4-6). */
final class TransferParser {
  /** The characters of the longest FIXED, -8388608. */
  private static final int FIXED_WIDTH = 8;

  /** The characters of the longest FLOAT: a sign, a point, 15 digits, and E+308. */
  private static final int FLOAT_WIDTH = 22;

  private final Tokens tokens;
  private final ExpressionParser expressions;

  TransferParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Statement edit() {
    Token at = tokens.peek();
    EditVerb verb = tokens.expect(EditVerb.values());
    Terminal terminal = new Terminal(expressions.reference(), positioning());
    tokens.expect("EDIT");
    List<Expression> data = tokens.bracketed(() -> tokens.at(")") ? List.of() : data());
    return new Statement.Edit(at, verb, terminal, data, new FormatParser(tokens).layout());
  }

  Statement move() {
    Token at = tokens.take();
    boolean command = tokens.at("TO") && !atSourceNamedTo();
    Side source = command ? new Side(List.of(), true, Optional.empty()) : side();
    tokens.expect("TO");
    return new Statement.Move(at, source, side(), options());
  }

  Statement open() {
    Token at = tokens.take();
    Token file = tokens.name();
    Optional<Expression> title = tokens.after("TITLE", expressions::expression);
    tokens.expect("UPON");
    Reference device = expressions.reference();
    Statement.Use use = tokens.expect(Statement.Use.values());
    Optional<Expression> records = count();
    Statement.Order order = tokens.expect(Statement.Order.values());
    Optional<Expression> units = count();
    if (tokens.accept("ALPHA")) {
      Expression characters = units.orElseGet(this::textLength);
      Access text = new Access(use, order, Optional.empty());
      return new Statement.Open(at, file, title, device, records, characters, text);
    }
    if (!tokens.accept("BASIC")) {
      throw tokens.mistake(SyntaxProblem.RECORD_FORM);
    }
    Expression length = units.or(this::count).orElse(number(at, 1));
    Access binary = new Access(use, order, Optional.of(unit()));
    return new Statement.Open(at, file, title, device, records, length, binary);
  }

  /** After ALPHA, a unit has room for any number of its type, and is a character without one. */
  private Expression textLength() {
    Token at = tokens.peek();
    Optional<Expression> units = count();
    if (units.isPresent() && tokens.at(";")) {
      return units.get();
    }
    if (tokens.at(";")) {
      throw tokens.mistake(SyntaxProblem.RECORD_FORM);
    }
    Expression width = number(at, unit().equals(Type.FIXED) ? FIXED_WIDTH : FLOAT_WIDTH);
    return units.isEmpty() ? width : new Expression.Dyadic(at, Operator.TIMES, units.get(), width);
  }

  private static Expression number(Token at, int value) {
    return new Expression.Literal(at, Constant.fixed(value));
  }

  private Type unit() {
    if (tokens.accept("FIXED") || tokens.at(";")) {
      return Type.FIXED;
    }
    if (tokens.accept("FLOAT")) {
      return Type.FLOAT;
    }
    throw tokens.mistake(SyntaxProblem.RECORD_FORM);
  }

  /** A number in brackets, which may be written as the bounds {@code 1:n}. */
  private Optional<Expression> count() {
    if (!tokens.at("(")) {
      return Optional.empty();
    }
    return Optional.of(
        tokens.bracketed(tokens.peek(2).is(":") ? this::bound : expressions::expression));
  }

  private Expression bound() {
    Token at = tokens.peek();
    return number(at, new DeclarationParser(tokens).bound());
  }

  private boolean atSourceNamedTo() {
    int behind = tokens.behindReference(0);
    boolean positioned =
        isPositioning(behind) && tokens.peek(tokens.behindReference(behind)).is("TO");
    return positioned || tokens.peek(behind).is("TO") && tokens.peek(behind + 1).is("(");
  }

  private boolean isPositioning(int ahead) {
    return tokens.peek(ahead).is("POS") || tokens.peek(ahead).is("ADV");
  }

  private Side side() {
    return tokens.at("(")
        ? new Side(tokens.bracketed(this::data), true, Optional.empty())
        : new Side(List.of(expressions.expression()), false, positioning());
  }

  private Optional<Positioning> positioning() {
    return isPositioning(0)
        ? Optional.of(new Positioning(tokens.take(), tokens.bracketed(expressions::expression)))
        : Optional.empty();
  }

  private List<Expression> data() {
    return tokens.list(expressions::expression);
  }

  private List<MoveOption> options() {
    return tokens.accept("OPT") ? tokens.bracketed(() -> tokens.list(this::option)) : List.of();
  }

  private MoveOption option() {
    return new MoveOption(tokens.name(), tokens.optionalList(this::optionParameter));
  }

  private Token optionParameter() {
    Token parameter = tokens.peek();
    if (tokens.at(Token.Kind.BITS) || parameter.isName()) {
      return tokens.take();
    }
    tokens.integer(0, (int) Type.LARGEST_FIXED);
    return parameter;
  }
}
