package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rechenwerk.pearl.Connection.Direction;

/** Generates tasking and transfers. All operands of clauses are settled before the first clause. */
final class RequestGenerator {
  private final Code code;
  private final Pool pool;
  private final ValueGenerator values;
  private final SpaceGenerator spaces;

  private record Clause(String keyword, Value operand) {}

  RequestGenerator(Code code, Pool pool, ValueGenerator values, SpaceGenerator spaces) {
    this.code = code;
    this.pool = pool;
    this.values = values;
    this.spaces = spaces;
  }

  void generate(Action.Request request) {
    if (request instanceof Action.TaskControl control) {
      taskControl(control);
    } else if (request instanceof Action.Operation operation) {
      code.emit(operation.verb(), values.operand(operation.object()));
    } else if (request instanceof Action.Edit edit) {
      edit(edit);
    } else if (request instanceof Action.Move move) {
      move(move);
    } else {
      open((Action.Open) request);
    }
  }

  private void taskControl(Action.TaskControl control) {
    clauses(
        control.schedule().stream()
            .map(each -> new Clause(each.timing().name(), each.operand()))
            .toList());
    String task = control.task().map(name -> " " + Spelling.reference(name, 0)).orElse("");
    code.emit(control.verb() + task + control.priority().map(number -> " P " + number).orElse(""));
  }

  private void edit(Action.Edit edit) {
    String format = edit.remote().map(Spelling::name).orElseGet(() -> pool.fresh("F"));
    if (edit.remote().isEmpty()) {
      spaces.format(format, edit.items(), code.origin());
    }
    code.emit(edit.verb(), values.operand(positioned(edit.terminal())), "R", format + "()");
    data(edit.data());
  }

  private void move(Action.Move move) {
    Value terminal = positioned(move.terminal());
    for (Statement.MoveOption option : move.options()) {
      code.emit(
          "OPTION",
          option.name()
              + option.parameters().stream()
                  .map(RequestGenerator::parameter)
                  .collect(Collectors.joining()));
    }
    code.emit(move.direction() == Direction.IN ? "MOVEIN" : "MOVEOUT", values.counted(terminal));
    data(move.data());
  }

  private static String parameter(Token token) {
    return " " + (token.kind() == Token.Kind.BITS ? "'" + token + "'B1" : token);
  }

  private Value positioned(Action.Terminal terminal) {
    Value place = values.settled(terminal.place());
    terminal
        .positioning()
        .ifPresent(
            where -> code.emit(where.absolute() ? "POS" : "ADV", values.operand(where.records())));
    return place;
  }

  private void data(List<Value> data) {
    for (Value datum : data) {
      if (datum instanceof Value.Place || datum instanceof Value.Literal) {
        code.emit("DATUM", values.counted(datum));
      } else {
        values.load(datum);
        code.emit("DATUM", Spelling.mode(datum.type()));
      }
    }
    code.emit("DONE");
  }

  private void open(Action.Open open) {
    Action.Dataset dataset = open.dataset();
    List<Clause> clauses = new ArrayList<>();
    dataset.title().ifPresent(title -> clauses.add(new Clause("TITLE", title)));
    clauses.add(new Clause("UPON", dataset.device()));
    dataset.records().ifPresent(records -> clauses.add(new Clause("RECORDS", records)));
    clauses.add(new Clause("UNITS", dataset.units()));
    clauses(clauses);
    Statement.Access access = open.access();
    code.emit(
        "ACCESS", access.use(), access.order(), access.unit().map(Spelling::mode).orElse("ALPHA"));
    code.emit(open.create() ? "CREATE" : "OPEN", values.operand(open.file()));
  }

  private void clauses(List<Clause> clauses) {
    List<Clause> settled =
        clauses.stream()
            .map(each -> new Clause(each.keyword(), values.settled(each.operand())))
            .toList();
    settled.forEach(clause -> code.emit(clause.keyword(), values.operand(clause.operand())));
  }
}
