package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Expression.Reference;

/** Checks calls against the rules and the table of 6-2.4.2. */
final class CallChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final CallGraph graph;
  private final ValueChecker values;

  CallChecker(Findings findings, Scopes scopes, CallGraph graph, ValueChecker values) {
    this.findings = findings;
    this.scopes = scopes;
    this.graph = graph;
    this.values = values;
  }

  /** A call within an expression, or else after CALL. */
  Value.Call call(Reference call, boolean asFunction) {
    Token name = call.at();
    if (scopes.lookUp(name).isEmpty() && StandardFunction.named(name).isPresent()) {
      throw findings.reject(name, MeaningProblem.CALL_OF_FUNCTION, name);
    }
    Symbol.Routine procedure = (Symbol.Routine) scopes.resolve(name, Sort.PROCEDURE);
    graph.add(scopes.routine(), scopes.isReentrant(), name, procedure);
    if (procedure.traits().result().isPresent() != asFunction) {
      findings.report(
          name, asFunction ? MeaningProblem.NO_FUNCTION : MeaningProblem.CALL_OF_FUNCTION, name);
    }
    List<Shape> formals = procedure.parameters();
    if (formals.size() != call.arguments().size()) {
      findings.report(
          name, MeaningProblem.ARGUMENT_COUNT, name, formals.size(), call.arguments().size());
    }
    List<Value> arguments = new ArrayList<>();
    for (Expression actual : call.arguments()) {
      int index = arguments.size();
      Shape formal = index < formals.size() ? formals.get(index) : Shape.of(Sort.UNKNOWN);
      arguments.add(argument(actual, formal, index + 1));
    }
    return new Value.Call(procedure, arguments);
  }

  Value standard(Reference call, StandardFunction function) {
    List<Expression> arguments = call.arguments();
    if (arguments.size() != function.parameters()) {
      throw findings.reject(
          call.at(),
          MeaningProblem.ARGUMENT_COUNT,
          function,
          function.parameters(),
          arguments.size());
    }
    if (arguments.isEmpty()) {
      return new Value.Standard(function, Optional.empty());
    }
    Expression actual = arguments.get(0);
    Value value = values.scalar(actual);
    Value argument = function.takes(value.type()) ? value : values.floated(actual, value);
    if (argument.type().isKnown() && !function.takes(argument.type())) {
      throw findings.reject(
          actual.at(), MeaningProblem.ARGUMENT_TYPE, 1, argument.type(), Type.FLOAT);
    }
    return new Value.Standard(function, Optional.of(argument));
  }

  /** An actual parameter by itself: an expression, an array or a file. */
  Value checkAlone(Expression actual) {
    boolean file =
        actual instanceof Reference reference
            && reference.arguments().isEmpty()
            && scopes.lookUp(actual.at()).filter(symbol -> symbol.is(Sort.FILE)).isPresent();
    return file ? Value.Place.of(scopes.resolve(actual.at())) : values.scalarOrArray(actual);
  }

  private Value argument(Expression actual, Shape formal, int number) {
    Value value = checkAlone(actual);
    Sort sort = value instanceof Value.Place place ? place.symbol().shape().sort() : Sort.DATA;
    if (formal.sort() == Sort.UNKNOWN || sort == Sort.DATA && !value.type().isKnown()) {
      return value;
    }
    String layout = new Shape(sort, value.type(), value.bounds(), false).layout();
    if (sort != formal.sort() || !value.type().equals(formal.type())) {
      findings.report(actual.at(), MeaningProblem.ARGUMENT_TYPE, number, layout, formal.layout());
    } else if (!value.bounds().equals(formal.bounds())) {
      findings.report(actual.at(), MeaningProblem.ARGUMENT_BOUNDS, number, layout, formal.layout());
    }
    boolean byAddress = sort == Sort.DATA && formal.sort() == Sort.DATA && !formal.constant();
    if (byAddress && !ValueChecker.isVariable(actual, value)) {
      findings.report(actual.at(), MeaningProblem.ARGUMENT_ADDRESS, number);
    }
    return value;
  }
}
