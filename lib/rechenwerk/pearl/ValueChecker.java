package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import rechenwerk.pearl.Expression.Reference;
import rechenwerk.pearl.Value.Place;

/** Gives expressions their types (chapter 3). A faulty one gets the type that is never wrong. */
final class ValueChecker {
  private static final Value FAULTY = new Value.Faulty();

  private final Findings findings;
  private final Scopes scopes;
  private final Constants constants;
  private final CallChecker calls;

  ValueChecker(Findings findings, Scopes scopes, CallGraph graph) {
    this.findings = findings;
    this.scopes = scopes;
    this.constants = new Constants(findings);
    this.calls = new CallChecker(findings, scopes, graph, this);
  }

  CallChecker calls() {
    return calls;
  }

  Value scalar(Expression expression) {
    try {
      Optional<Constant> constant = constants.signed(expression);
      return constant.isPresent() ? new Value.Literal(constant.get()) : compound(expression);
    } catch (Rejection reported) {
      return FAULTY;
    }
  }

  /** An expression of one type; {@code keyword} tells a message where it stands. */
  Value typed(Expression expression, Type type, String keyword) {
    Value value = scalar(expression);
    if (value.type().isKnown() && !value.type().equals(type)) {
      findings.report(expression.at(), MeaningProblem.NEEDS_TYPE, keyword, type, value.type());
    }
    return value;
  }

  /** An expression or a whole array, as in a list of data or of actual parameters. */
  Value scalarOrArray(Expression expression) {
    if (expression instanceof Reference reference && reference.arguments().isEmpty()) {
      Optional<Symbol> array =
          scopes
              .lookUp(reference.at())
              .filter(found -> found.is(Sort.DATA) && found.shape().isArray());
      if (array.isPresent()) {
        return Place.of(scopes.resolve(reference.at()));
      }
    }
    return scalar(expression);
  }

  /** The data list of a transfer, which for input holds only variables. */
  List<Value> data(List<Expression> list, Connection.Direction direction) {
    List<Value> data = new ArrayList<>();
    for (Expression expression : list) {
      Value value = scalarOrArray(expression);
      if (direction == Connection.Direction.IN
          && value.type().isKnown()
          && !isVariable(expression, value)) {
        findings.report(expression.at(), MeaningProblem.NO_VARIABLE);
      }
      data.add(value);
    }
    return data;
  }

  /** Whether a checked expression is a variable, an element or an array, of reference level 1. */
  static boolean isVariable(Expression expression, Value value) {
    return expression instanceof Reference
        && value instanceof Place place
        && !place.symbol().shape().constant();
  }

  /** A single thing of some sort, or one element of an array of them. */
  Place element(Reference reference, Sort sort) {
    return indexed(reference, scopes.resolve(reference.at(), sort));
  }

  /** 2-2: there is an index of type FIXED for each dimension. */
  Place indexed(Reference reference, Symbol symbol) {
    List<Integer> bounds = symbol.shape().bounds();
    List<Expression> written = reference.arguments();
    Token name = reference.at();
    if (written.size() != bounds.size()) {
      Problem problem = bounds.isEmpty() ? MeaningProblem.NO_INDEX : MeaningProblem.INDEX_COUNT;
      throw findings.reject(name, problem, name, bounds.size(), written.size());
    }
    List<Value> indices = new ArrayList<>();
    for (Expression expression : written) {
      Value index = scalar(expression);
      if (index.type().isKnown() && !index.type().equals(Type.FIXED)) {
        findings.report(expression.at(), MeaningProblem.INDEX_TYPE, index.type());
      }
      checkPosition(expression, index, bounds.get(indices.size()));
      indices.add(index);
    }
    return new Place(symbol, indices);
  }

  /** A FIXED constant in a place that needs a FLOAT. Any other value stays as it is. */
  Value floated(Expression expression, Value value) {
    OptionalLong number = value.fixedConstant();
    return number.isPresent() && isWrittenOut(expression)
        ? new Value.Literal(constants.asFloat(expression.at(), number.getAsLong()))
        : value;
  }

  private boolean isWrittenOut(Expression expression) {
    return expression instanceof Expression.Bracketed bracketed
        ? isWrittenOut(bracketed.inner())
        : constants.signed(expression).isPresent();
  }

  private Value compound(Expression expression) {
    if (expression instanceof Reference reference) {
      return named(reference);
    }
    if (expression instanceof Expression.Bracketed bracketed) {
      return scalar(bracketed.inner());
    }
    if (expression instanceof Expression.Monadic monadic) {
      return monadic(monadic.at(), scalar(monadic.operand()));
    }
    return dyadic((Expression.Dyadic) expression);
  }

  private Value named(Reference reference) {
    Token name = reference.at();
    Optional<Symbol> declared = scopes.lookUp(name);
    Optional<StandardFunction> standard =
        declared.isPresent() ? Optional.empty() : StandardFunction.named(name);
    if (standard.isPresent()) {
      return calls.standard(reference, standard.get());
    }
    if (declared.isEmpty()) {
      reference.arguments().forEach(calls::checkAlone);
    }
    Symbol symbol = scopes.resolve(name);
    if (symbol.is(Sort.PROCEDURE)) {
      return calls.call(reference, true);
    }
    if (!(symbol instanceof Symbol.Datum datum && datum.is(Sort.DATA))) {
      throw findings.reject(name, NameProblem.NO_VALUE, name, symbol.shape());
    }
    Place place = indexed(reference, datum);
    return datum.knownValue().<Value>map(Value.Literal::new).orElse(place);
  }

  private Value monadic(Token operator, Value operand) {
    Type type = operand.type();
    if (!type.isKnown()) {
      return FAULTY;
    }
    boolean allowed =
        switch (operator.text()) {
          case "+" -> !type.isString();
          case "-" -> type.isNumber() || type.equals(Type.DURATION);
          default -> type.is(Type.Kind.BIT);
        };
    if (!allowed) {
      throw findings.reject(operator, MeaningProblem.MONADIC_TYPE, operator, type);
    }
    return operator.is("+") ? operand : new Value.Negation(operand);
  }

  private Value dyadic(Expression.Dyadic dyadic) {
    Operator operator = dyadic.operator();
    Value left = scalar(dyadic.left());
    Value right = scalar(dyadic.right());
    if (!left.type().isKnown() || !right.type().isKnown()) {
      return FAULTY;
    }
    if (operator.result(Type.FLOAT, Type.FLOAT).isPresent()) {
      left = right.type().equals(Type.FLOAT) ? floated(dyadic.left(), left) : left;
      right = left.type().equals(Type.FLOAT) ? floated(dyadic.right(), right) : right;
    }
    Type type = resultType(dyadic.at(), operator, left.type(), right.type());
    if (operator.selects()) {
      checkPosition(dyadic.left(), left, right.type().length());
    }
    return new Value.Dyadic(operator, left, right, type);
  }

  private Type resultType(Token at, Operator operator, Type left, Type right) {
    Optional<Type> result = operator.result(left, right);
    if (result.isEmpty()) {
      Problem problem = MeaningProblem.OPERAND_TYPES;
      if (operator.result(left, left).isPresent() && left.is(right.kind())) {
        problem = MeaningProblem.OPERAND_LENGTHS;
      } else if (operator.result(left, left).isPresent() && left.isNumber() && right.isNumber()) {
        problem = MeaningProblem.MIXED_NUMBERS;
      }
      throw findings.reject(at, problem, operator, left, right);
    }
    Type type = result.get();
    if (type.length() > type.longest()) {
      throw findings.reject(at, MeaningProblem.JOINED_LENGTH, type, type.longest());
    }
    return type;
  }

  /** Only a warning: a program may provoke the signal on purpose. */
  private void checkPosition(Expression expression, Value position, int last) {
    long number = position.fixedConstant().orElse(1);
    if (number < 1 || number > last) {
      findings.report(expression.at(), Liberty.OUT_OF_BOUNDS, number, last);
    }
  }
}
