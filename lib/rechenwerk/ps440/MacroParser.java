package rechenwerk.ps440;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rechenwerk.ps440.Macro.Category;

/** Parses macro declarations (I 5.1.35) and, by their patterns, macro calls (I 6.1.16). */
final class MacroParser {
  private final Parser parser;
  private final Tokens tokens;

  /** The delimiters at which the actual parameters that are being parsed will end. */
  private final Deque<Macro.Delimiter> awaited = new ArrayDeque<>();

  /** The keywords of the macros whose bodies are being parsed. */
  private final Deque<String> unfinished = new ArrayDeque<>();

  /** The names of the innermost such macro's parameters for expressions. */
  private Set<String> valueParameters = Set.of();

  MacroParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** Whether a token ends the innermost actual parameter. */
  boolean awaits(Token token) {
    return !awaited.isEmpty() && awaited.peek().matches(token);
  }

  /** Whether a token names an EXPR parameter of the macro whose body is being parsed. */
  boolean isValueParameter(Token token) {
    return token.is(TokenKind.NAME) && valueParameters.contains(token.text());
  }

  /** A call that starts with the macro's keyword, if one of this category does here. */
  Optional<Expression> prefixCall(Category result) {
    if (tokens.peek().isWord() && unfinished.contains(tokens.peek().text())) {
      throw new Rejection(tokens.position(), "a macro cannot call itself (I 5.3)");
    }
    return macroAhead(result, false).map(macro -> call(macro, Optional.empty()));
  }

  /** An operand, or the call of which it is the first parameter. */
  Expression afterOperand(Expression operand, Category result) {
    Expression whole = operand;
    while (macroAhead(result, true).isPresent()) {
      Statement first = new Statement.Evaluation(whole.position(), whole);
      whole = call(macroAhead(result, true).get(), Optional.of(first));
    }
    return whole;
  }

  /** A statement, or the call of which it is the first parameter. */
  Statement afterStatement(Statement statement) {
    Statement whole = statement;
    while (macroAhead(Category.STAT, true).isPresent()) {
      Macro macro = macroAhead(Category.STAT, true).get();
      whole = new Statement.Evaluation(whole.position(), call(macro, Optional.of(whole)));
    }
    return whole;
  }

  private Optional<Macro> macroAhead(Category result, boolean infix) {
    if (infix && awaits(tokens.peek())) {
      return Optional.empty();
    }
    return parser
        .keywords
        .macro(tokens.peek())
        .filter(macro -> macro.result() == result && macro.isInfix() == infix);
  }

  private Expression call(Macro macro, Optional<Statement> first) {
    Position keyword = tokens.position();
    List<Statement> actuals = new ArrayList<>(first.stream().toList());
    List<Macro.Element> pattern = macro.pattern();
    for (int index = actuals.size(); index < pattern.size(); index++) {
      if (pattern.get(index) instanceof Macro.Delimiter delimiter) {
        if (!delimiter.matches(tokens.peek())) {
          throw tokens.expected(delimiter.token().description() + " in this " + macro.keyword());
        }
        tokens.take();
      } else {
        actuals.add(actual(macro, index));
      }
    }
    return new Expression.MacroCall(keyword, macro, actuals);
  }

  private Statement actual(Macro macro, int index) {
    Category category = ((Macro.Parameter) macro.pattern().get(index)).category();
    if (index + 1 == macro.pattern().size()) {
      // In "&AT I := 5" the assignment is to the macro's variable, not to I.
      boolean assignable = macro.result() == Category.VAR && category == Category.EXPR;
      return assignable ? wrapped(parser.expressions::formula) : actual(category);
    }
    awaited.push((Macro.Delimiter) macro.pattern().get(index + 1));
    try {
      return actual(category);
    } finally {
      awaited.pop();
    }
  }

  private Statement actual(Category category) {
    return switch (category) {
      case STAT -> parser.statements.statement();
      case EXPR -> wrapped(parser.expressions::value);
      case COND -> wrapped(parser.expressions::expression);
      case VAR -> wrapped(parser.operands::designation);
      case NEWID -> wrapped(parser::name);
    };
  }

  private Statement wrapped(Supplier<Expression> expression) {
    return new Statement.Evaluation(tokens.position(), tokens.nested(expression));
  }

  /** What follows the keyword MACRO. */
  Declaration definition(boolean global) {
    Optional<Kind> kind = resultKind();
    Category result = kind.isEmpty() ? Category.STAT : resultCategory(kind.get());
    List<Macro.Element> pattern = pattern();
    Expression.Name keyword = keywordOf(pattern, result);
    List<Expression.Name> freshNames =
        tokens.after(TokenKind.NEWID, () -> tokens.commaList(parser::name)).orElse(List.of());
    tokens.skip(TokenKind.SEMICOLON);
    unfinished.push(keyword.name());
    Set<String> outer = valueParameters;
    valueParameters =
        Macro.parametersIn(pattern).stream()
            .filter(parameter -> parameter.category() == Category.EXPR)
            .map(parameter -> parameter.name().name())
            .collect(Collectors.toSet());
    try {
      Statement.Block body = parser.statements.block();
      Macro macro = new Macro(keyword.name(), result, kind, pattern, freshNames, body);
      parser.keywords.add(macro, global);
      return new Declaration.MacroDefinition(keyword, global, macro);
    } finally {
      unfinished.pop();
      valueParameters = outer;
    }
  }

  private Optional<Kind> resultKind() {
    if (tokens.skip(TokenKind.STAT)) {
      return Optional.empty();
    }
    if (tokens.skip(TokenKind.INDEX)) {
      return Optional.of(Kind.INDEX);
    }
    Size size =
        ConstantParser.sizeOf(tokens.peek())
            .orElseThrow(() -> tokens.expected("STAT, or a size with EXPR or VAR (I 5.1.35)"));
    tokens.take();
    return Optional.of(Kind.of(size));
  }

  /** I 5.1.35 writes INDEX VAR, and I 5.3 INDEX alone. */
  private Category resultCategory(Kind kind) {
    if (kind == Kind.INDEX) {
      tokens.skip(TokenKind.VAR);
      return Category.VAR;
    }
    if (tokens.skip(TokenKind.EXPR)) {
      return Category.EXPR;
    }
    tokens.skip(TokenKind.DATA);
    if (!tokens.skip(TokenKind.VAR)) {
      throw tokens.expected("EXPR or VAR");
    }
    return Category.VAR;
  }

  private List<Macro.Element> pattern() {
    List<Macro.Element> pattern = new ArrayList<>();
    boolean afterParameter = false;
    while (!tokens.skip(TokenKind.IS)) {
      Optional<Category> category = category();
      if (category.isPresent() && afterParameter) {
        throw tokens.expected("a new keyword, a comma or a colon between two parameters");
      }
      afterParameter = category.isPresent();
      if (afterParameter) {
        tokens.take();
        pattern.add(new Macro.Parameter(category.get(), parser.name()));
      } else if (tokens.peek().isWord()
          || tokens.at(TokenKind.COMMA)
          || tokens.at(TokenKind.COLON)) {
        pattern.add(new Macro.Delimiter(tokens.take()));
      } else {
        throw tokens.expected("a parameter, IS or a new keyword, unlike all of PS440's own");
      }
    }
    return pattern;
  }

  private Optional<Category> category() {
    for (Category category : Category.values()) {
      if (tokens.at(TokenKind.valueOf(category.name()))) {
        return Optional.of(category);
      }
    }
    return Optional.empty();
  }

  /** The primary keyword, which comes first or after one parameter that suits the result. */
  private Expression.Name keywordOf(List<Macro.Element> pattern, Category result) {
    int index = 0;
    if (!pattern.isEmpty() && pattern.get(0) instanceof Macro.Parameter first) {
      requireLeading(first, result);
      index = 1;
    }
    if (index < pattern.size()
        && pattern.get(index) instanceof Macro.Delimiter delimiter
        && delimiter.token().isWord()) {
      return new Expression.Name(delimiter.token().position(), delimiter.token().text());
    }
    throw new Rejection(
        tokens.previous().position(), "a macro needs a new keyword as its first delimiter");
  }

  private static void requireLeading(Macro.Parameter first, Category result) {
    boolean suits =
        switch (first.category()) {
          case STAT, COND -> result == Category.STAT;
          case EXPR -> result != Category.VAR;
          case VAR, NEWID -> true;
        };
    if (!suits) {
      throw new Rejection(
          first.name().position(),
          "a macro for "
              + result
              + " cannot start with a parameter for "
              + first.category()
              + " (I 5.3)");
    }
  }
}
