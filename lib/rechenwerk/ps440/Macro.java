package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A macro (I 5.3).
 *
 * @param pattern the formal macro: parameters, keywords and punctuation in their order
 * @param freshNames the names after NEWID (Leerparameter), which are new in every call
 */
record Macro(
    String keyword,
    Category result,
    Optional<Kind> resultKind,
    List<Element> pattern,
    List<Expression.Name> freshNames,
    Statement.Block body) {

  /** What a call or a parameter stands for. */
  enum Category {
    STAT,
    EXPR,
    COND,
    VAR,
    NEWID
  }

  sealed interface Element {}

  /** A new keyword, a comma or a colon. */
  record Delimiter(Token token) implements Element {
    boolean matches(Token actual) {
      return token.isWord()
          ? actual.isWord() && actual.text().equals(token.text())
          : actual.is(token.kind());
    }
  }

  record Parameter(Category category, Expression.Name name) implements Element {}

  /** Whether a call starts with a parameter, and so the keyword follows an operand. */
  boolean isInfix() {
    return pattern.get(0) instanceof Parameter;
  }

  List<Parameter> parameters() {
    return parametersIn(pattern);
  }

  static List<Parameter> parametersIn(List<Element> pattern) {
    List<Parameter> parameters = new ArrayList<>();
    for (Element element : pattern) {
      if (element instanceof Parameter parameter) {
        parameters.add(parameter);
      }
    }
    return parameters;
  }
}
