package rechenwerk.pearl;

import java.util.List;
import java.util.function.Predicate;
import rechenwerk.pearl.Connection.Direction;
import rechenwerk.pearl.Expression.Reference;
import rechenwerk.pearl.Value.Place;

/** Checks the device or file of a transfer, and a device against the system part (7-1). */
final class TerminalChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final ValueChecker values;
  private final Wiring wiring;

  TerminalChecker(Findings findings, Scopes scopes, ValueChecker values, Wiring wiring) {
    this.findings = findings;
    this.scopes = scopes;
    this.values = values;
    this.wiring = wiring;
  }

  /**
   * A device or a file, with its positioning.
   *
   * @param wholeArray whether a device array may stand without an index
   */
  Action.Terminal terminal(Statement.Terminal terminal, boolean wholeArray) {
    Reference reference = terminal.name();
    Token name = reference.at();
    Symbol symbol = scopes.resolve(name);
    if (!symbol.is(Sort.FILE) && !symbol.is(Sort.DEVICE)) {
      throw findings.reject(name, NameProblem.WRONG_SORT, name, symbol.shape(), "DEVICE / FILE");
    }
    if (symbol.is(Sort.DEVICE) && terminal.positioning().isPresent()) {
      findings.report(terminal.positioning().get().at(), DeviceProblem.POSITIONED_DEVICE);
    }
    Place place =
        wholeArray && reference.arguments().isEmpty()
            ? Place.of(symbol)
            : values.indexed(reference, symbol);
    return new Action.Terminal(place, terminal.positioning().map(this::positioning));
  }

  /** Checks that a statement suits all elements of a device that it may mean. */
  void checkUse(
      Token verb, Token name, Place device, Predicate<Hardware.Kind> suits, Direction direction) {
    for (Endpoint.Wire wire : wires(device)) {
      if (!suits.test(wire.device().kind())) {
        throw findings.reject(name, DeviceProblem.WRONG_KIND, verb, name, wire.device());
      }
      if (!wire.direction().includes(direction)) {
        throw findings.reject(
            name, DeviceProblem.WRONG_DIRECTION, verb, name, wire.direction().arrow());
      }
    }
  }

  /** The hardware that a place may mean; none for a file, or if no system part tells. */
  List<Hardware> hardware(Place device) {
    return wires(device).stream().map(Endpoint.Wire::device).distinct().toList();
  }

  private List<Endpoint.Wire> wires(Place device) {
    List<Endpoint.Wire> wires =
        wiring
            .find(device.symbol().name())
            .filter(endpoint -> device.symbol().is(Sort.DEVICE))
            .map(Endpoint::wires)
            .orElse(List.of());
    long element =
        device.indices().isEmpty() ? 0 : device.indices().get(0).fixedConstant().orElse(0);
    return element >= 1 && element <= wires.size() ? List.of(wires.get((int) element - 1)) : wires;
  }

  private Action.Positioning positioning(Statement.Positioning positioning) {
    Token keyword = positioning.at();
    return new Action.Positioning(
        keyword.is("POS"), values.typed(positioning.records(), Type.FIXED, keyword.text()));
  }
}
