package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.tas.Expression.Summand;
import rechenwerk.tas.Token.Gap;
import rechenwerk.tas.Token.Kind;
import rechenwerk.tr440.Word;

/** Reads sums and differences of numbers, names, relative addresses and literals. */
final class Expressions {
  private static final String RELATIVE = "R";

  private final Tokens tokens;
  private final ModuleBuilder module;
  private final Supplier<List<Unit>> unitInLiteral;
  private int namesRead;

  Expressions(Tokens tokens, ModuleBuilder module, Supplier<List<Unit>> unitInLiteral) {
    this.tokens = tokens;
    this.module = module;
    this.unitInLiteral = unitInLiteral;
  }

  Expression read() {
    return read(false);
  }

  /**
   * Reads an operand.
   *
   * @param anotherFollows whether a sign that clings to what follows it begins the next operand
   */
  Expression read(boolean anotherFollows) {
    Token first = tokens.peek();
    List<Summand> summands = new ArrayList<>();
    long number = 0;
    do {
      int sign = tokens.peek().isSign() && tokens.take().is("-") ? -1 : 1;
      number += sign * term(sign, summands);
      if (Math.abs(number) > Word.MASK) {
        throw first.reject("this sum is too large for a word");
      }
    } while (tokens.peek().isSign() && !(anotherFollows && atSignedOperand()));
    return new Expression(first.place(), first.is("-"), number, summands);
  }

  private boolean atSignedOperand() {
    return tokens.peek().gap() != Gap.NONE && tokens.peek(1).gap() == Gap.NONE;
  }

  /** Returns the part of a term that is a number, and adds the other part to the summands. */
  private long term(int sign, List<Summand> summands) {
    Token token = tokens.peek();
    if (token.is("(")) {
      summands.add(new Summand(sign, literal()));
      return 0;
    }
    if (token.is(Kind.NAME) && !tokens.atLabel()) {
      namesRead++;
      summands.add(new Summand(sign, module.names().use(tokens.take())));
      return 0;
    }
    if (token.is(Kind.NUMBER) && token.text().endsWith(RELATIVE)) {
      // In -2R the sign belongs to the distance, but END-2R subtracts an address.
      summands.add(new Summand(summands.isEmpty() ? 1 : sign, new Expression.Here()));
      return Numerals.decimal(tokens.take(), RELATIVE);
    }
    if (token.is(Kind.NUMBER) || token.is(Kind.HEXADECIMAL)) {
      return Numerals.value(tokens.take());
    }
    throw token.unexpected("an operand: a number, a name or a literal in parentheses");
  }

  private Symbol.Address literal() {
    int start = tokens.position();
    int namesBefore = namesRead;
    List<Unit> units = new ArrayList<>();
    tokens.list(() -> units.addAll(unitInLiteral.get()));
    for (Unit unit : units) {
      if (unit.zone().isWritable()) {
        throw new Rejection(
            unit.place(), "a literal is constant; give a variable a name and a unit of its own");
      }
    }
    List<String> spelling = new ArrayList<>();
    for (Token token : tokens.since(start)) {
      spelling.add(token.kind().name());
      spelling.add(token.text());
    }
    Optional<Scope> segment =
        namesRead > namesBefore ? Optional.of(module.names().segment()) : Optional.empty();
    return module.literals().addressOf(new LiteralPool.Key(spelling, segment), units);
  }
}
