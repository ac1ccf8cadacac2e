package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rechenwerk.core.Limits;
import rechenwerk.pearl.Declaration.Preset;
import rechenwerk.pearl.Declaration.Traits;

/** Parses DECLARE (2-4.2, 6-1.2), and the attributes of tasks and procedures. */
final class DeclarationParser {
  private static final int MOST_DIMENSIONS = 3;
  private static final int MOST_ELEMENTS = 1_000_000;
  private static final int MOST_PARAMETERS = 31;

  private final Tokens tokens;

  DeclarationParser(Tokens tokens) {
    this.tokens = tokens;
  }

  boolean atDeclare() {
    return tokens.atKeyword("DECLARE") || tokens.atKeyword("DCL");
  }

  /** Adds the items of one DECLARE to a list, as far as they are sound. */
  void declare(List<Declaration> declarations) {
    tokens.take();
    int start = tokens.mark();
    try {
      do {
        start = tokens.mark();
        declarations.add(item());
      } while (tokens.accept(","));
      tokens.semicolon();
    } catch (Rejection reported) {
      tokens.skipUnit(start);
      declarations.add(new Declaration.Faulty(tokens.namesSince(start)));
    }
  }

  private Declaration item() {
    List<Token> names = tokens.at("(") ? tokens.optionalList(tokens::name) : List.of(tokens.name());
    names.forEach(tokens::noteDeclared);
    if (tokens.at(",")) {
      throw tokens.mistake(SyntaxProblem.NAME_LIST);
    }
    if (tokens.accept("ENTRY")) {
      return new Declaration.Entry(names, parameters(this::shape), procedureTraits(tokens::at));
    }
    Shape shape = shape();
    boolean global = tokens.accept("GLOBAL");
    return new Declaration.Data(names, shape, global, preset(global && shape.constant()));
  }

  /** The formal parameters of a procedure, or their attributes. */
  <T> List<T> parameters(Supplier<T> parameter) {
    Token opening = tokens.peek();
    List<T> parameters = tokens.optionalList(parameter);
    if (parameters.size() > MOST_PARAMETERS) {
      tokens.findings().report(opening, SyntaxProblem.PARAMETERS, MOST_PARAMETERS);
    }
    return parameters;
  }

  /** The attributes of a procedure; {@code atKeyword} tells whether a word is next as a keyword. */
  Traits procedureTraits(Predicate<String> atKeyword) {
    return traits(atKeyword, List.of("RETURNS", "GLOBAL", "REENTRANT"));
  }

  Traits taskTraits() {
    return traits(tokens::atKeyword, List.of("GLOBAL", "RESIDENT", "PRIORITY"));
  }

  /** Attributes out of order are read all the same, so that the body after them is found. */
  private Traits traits(Predicate<String> atKeyword, List<String> order) {
    List<Token> words = new ArrayList<>();
    Optional<Integer> priority = Optional.empty();
    Optional<Type> result = Optional.empty();
    while (order.stream().anyMatch(atKeyword)) {
      Token word = tokens.take();
      words.add(word);
      if (word.is("PRIORITY")) {
        priority = Optional.of(priority());
      } else if (word.is("RETURNS")) {
        result = Optional.of(tokens.bracketed(this::type));
      }
    }
    checkOrder(words, order);
    List<String> given = words.stream().map(Token::text).toList();
    return new Traits(
        given.contains("GLOBAL"),
        given.contains("RESIDENT"),
        given.contains("REENTRANT"),
        priority,
        result);
  }

  private void checkOrder(List<Token> words, List<String> order) {
    int previous = -1;
    for (Token word : words) {
      int place = order.indexOf(word.text());
      if (place <= previous) {
        tokens.findings().report(word, SyntaxProblem.ATTRIBUTE_ORDER, String.join(", ", order));
        return;
      }
      previous = place;
    }
  }

  int priority() {
    return tokens.integer(0, (int) Type.LARGEST_FIXED);
  }

  private Shape shape() {
    List<Integer> bounds = bounds();
    boolean constant = tokens.accept("VAL");
    Sort sort =
        switch (tokens.peek().isName() ? tokens.peek().text() : "") {
          case "LABEL" -> Sort.LABEL;
          case "SEMA" -> Sort.SEMA;
          case "INTERRUPT", "IRUPT" -> Sort.INTERRUPT;
          case "SIGNAL" -> Sort.SIGNAL;
          case "DEVICE" -> Sort.DEVICE;
          case "FILE" -> Sort.FILE;
          default -> Sort.DATA;
        };
    if (sort == Sort.DATA) {
      return new Shape(sort, type(), bounds, constant);
    }
    tokens.take();
    return new Shape(sort, Type.UNKNOWN, bounds, constant);
  }

  private List<Integer> bounds() {
    Token opening = tokens.peek();
    List<Integer> bounds = tokens.optionalList(this::bound);
    if (bounds.size() > MOST_DIMENSIONS) {
      throw tokens.mistake(opening, SyntaxProblem.DIMENSIONS);
    }
    if (bounds.stream().mapToLong(bound -> bound).reduce(1, Math::multiplyExact) > MOST_ELEMENTS) {
      throw tokens.mistake(opening, SyntaxProblem.ARRAY_SIZE, Limits.format(MOST_ELEMENTS));
    }
    return bounds;
  }

  /** {@code n} or {@code 1:n}. */
  int bound() {
    if (tokens.peek(1).is(":")) {
      Token lower = tokens.peek();
      if (tokens.integer() != 1) {
        throw tokens.mistake(lower, SyntaxProblem.LOWER_BOUND);
      }
      tokens.take();
    }
    return tokens.integer(1, MOST_ELEMENTS);
  }

  private Type type() {
    if (tokens.accept("BIT")) {
      return new Type(Type.Kind.BIT, length(Type.MOST_BITS));
    }
    if (tokens.accept("CHARACTER") || tokens.accept("CHAR")) {
      return new Type(Type.Kind.CHARACTER, length(Type.MOST_CHARACTERS));
    }
    if (tokens.accept("DURA")) {
      return Type.DURATION;
    }
    return Stream.of(Type.FIXED, Type.FLOAT, Type.DURATION, Type.CLOCK)
        .filter(type -> tokens.accept(type.toString()))
        .findFirst()
        .orElseThrow(
            () ->
                tokens.mistake(
                    tokens.isNested() ? SyntaxProblem.ATTRIBUTE : SyntaxProblem.MODULE_ATTRIBUTE));
  }

  private int length(int most) {
    return tokens.at("(") ? tokens.bracketed(() -> tokens.integer(1, most)) : 1;
  }

  /** Appendix III, 1.6, gives the value of a global constant without a keyword. */
  private Optional<Preset> preset(boolean globalConstant) {
    Token keyword = tokens.peek();
    if (globalConstant && tokens.at("(")) {
      return Optional.of(new Preset(keyword, true, presetValues()));
    }
    boolean identical = tokens.accept("IDENTICAL") || tokens.accept("IDENT");
    if (!identical && !tokens.accept("INITIAL") && !tokens.accept("INIT")) {
      return Optional.empty();
    }
    List<Expression> values = presetValues();
    if (tokens.at("GLOBAL") || tokens.at(keyword.text())) {
      throw tokens.mistake(SyntaxProblem.ATTRIBUTE_ORDER, "GLOBAL, " + keyword.text());
    }
    return Optional.of(new Preset(keyword, identical, values));
  }

  private List<Expression> presetValues() {
    return tokens.bracketed(() -> tokens.list(this::presetValue));
  }

  private Expression presetValue() {
    if (tokens.peek().isName()) {
      return new Expression.Reference(tokens.take(), List.of());
    }
    ConstantParser constants = new ConstantParser(tokens);
    return tokens.at("+") || tokens.at("-")
        ? new Expression.Monadic(tokens.take(), constants.literal())
        : constants.literal();
  }
}
