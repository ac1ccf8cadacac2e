package rechenwerk.pearl;

import java.util.List;
import rechenwerk.pearl.Connection.Direction;
import rechenwerk.pearl.Expression.Reference;
import rechenwerk.pearl.Statement.Side;
import rechenwerk.pearl.Value.Place;

/** Checks MOVE (4-6.4). */
final class MoveChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final ValueChecker values;
  private final TerminalChecker terminals;

  MoveChecker(Findings findings, Scopes scopes, ValueChecker values, TerminalChecker terminals) {
    this.findings = findings;
    this.scopes = scopes;
    this.values = values;
    this.terminals = terminals;
  }

  Action check(Statement.Move move) {
    boolean input =
        isTerminal(move.source()) || !isTerminal(move.sink()) && !move.source().bracketed();
    Direction direction = input ? Direction.IN : Direction.OUT;
    Side outer = input ? move.source() : move.sink();
    Side inner = input ? move.sink() : move.source();
    List<Value> data = values.data(inner.items(), direction);
    Action.Terminal terminal = terminal(outer, inner);
    Place place = terminal.place();
    Token name = outer.items().get(0).at();
    if (data.isEmpty()) {
      checkCommand(move, name, place);
    } else if (place.symbol().is(Sort.DEVICE)) {
      terminals.checkUse(move.at(), name, place, Hardware.Kind::takesMove, direction);
      checkElementwise(move.at(), inner.items(), place, data);
    } else if (!move.options().isEmpty()) {
      findings.report(move.options().get(0).name(), DeviceProblem.FILE_OPTION);
    }
    return new Action.Move(direction, terminal, data, move.options());
  }

  private boolean isTerminal(Side side) {
    return side.items().size() == 1
        && side.items().get(0) instanceof Reference name
        && scopes
            .lookUp(name.at())
            .filter(symbol -> symbol.is(Sort.DEVICE) || symbol.is(Sort.FILE))
            .isPresent();
  }

  /** The brackets belong around the data, but the example of 4-3.4 has them around its device. */
  private Action.Terminal terminal(Side outer, Side inner) {
    Expression first = outer.items().get(0);
    if (outer.items().size() > 1 || !(first instanceof Reference name)) {
      throw findings.reject(first.at(), DeviceProblem.NO_TERMINAL);
    }
    Action.Terminal terminal =
        terminals.terminal(new Statement.Terminal(name, outer.positioning()), true);
    inner
        .positioning()
        .ifPresent(stray -> findings.report(stray.at(), DeviceProblem.POSITIONED_DEVICE));
    if (outer.bracketed() || !inner.bracketed()) {
      findings.report(first.at(), Liberty.MOVE_BRACKETS, first.at());
    }
    return terminal;
  }

  /** 4-6.4.2. */
  private void checkCommand(Statement.Move move, Token name, Place place) {
    boolean camac =
        terminals.hardware(place).stream().allMatch(each -> each.kind() == Hardware.Kind.CAMAC);
    if (place.symbol().is(Sort.FILE) || !camac || move.options().isEmpty()) {
      findings.report(name, DeviceProblem.COMMAND);
    }
  }

  /** 4-6.4.3. */
  private void checkElementwise(
      Token verb, List<Expression> written, Place device, List<Value> data) {
    if (data.size() > 1) {
      throw findings.reject(written.get(1).at(), DeviceProblem.ONE_DATUM);
    }
    Token at = written.get(0).at();
    Value datum = data.get(0);
    Type type = datum.type();
    int elements = new Shape(Sort.DATA, type, datum.bounds(), false).elements();
    Shape devices = device.symbol().shape();
    if (!type.isKnown()) {
      return;
    }
    if (!type.equals(Type.FIXED) && !type.is(Type.Kind.BIT)) {
      findings.report(at, DeviceProblem.DATUM_TYPE, verb, "FIXED / BIT", type);
    } else if (device.isWholeArray() && elements != devices.elements()) {
      findings.report(
          at, Liberty.ARRAY_SIZES, device.symbol().name(), devices.elements(), elements);
    }
  }
}
