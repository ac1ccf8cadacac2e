package rechenwerk.pearl;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.pearl.Connection.Direction;
import rechenwerk.pearl.FormatItem.Key;
import rechenwerk.pearl.Statement.EditVerb;
import rechenwerk.pearl.Value.Place;

/** Checks the statements of input and output (4-6). */
final class TransferChecker {
  private static final int TITLE_LENGTH = 4;
  private static final Set<Key> KEYS_OF_SEE = Set.of(Key.XA, Key.YA, Key.MAP);

  private final Findings findings;
  private final Scopes scopes;
  private final ValueChecker values;
  private final TerminalChecker terminals;
  private final Set<String> textScreens = new HashSet<>();
  private final Map<Position, Collection<FormatItem.Element>> remoteElements = new HashMap<>();
  private final Map<Position, FormatFit> remoteFits = new HashMap<>();

  TransferChecker(Findings findings, Scopes scopes, ValueChecker values, Wiring wiring) {
    this.findings = findings;
    this.scopes = scopes;
    this.values = values;
    this.terminals = new TerminalChecker(findings, scopes, values, wiring);
  }

  Action check(Statement.InputOutput statement) {
    if (statement instanceof Statement.Edit edit) {
      return edit(edit);
    }
    return statement instanceof Statement.Move move
        ? new MoveChecker(findings, scopes, values, terminals).check(move)
        : open((Statement.Open) statement);
  }

  private Action edit(Statement.Edit edit) {
    EditVerb verb = edit.verb();
    List<Value> data = values.data(edit.data(), verb.direction());
    Action.Terminal terminal = terminals.terminal(edit.terminal(), false);
    Token name = edit.terminal().name().at();
    terminals.checkUse(
        edit.at(),
        name,
        terminal.place(),
        verb.isGraphic() ? Hardware.Kind::takesGraphics : Hardware.Kind::takesText,
        verb.direction());
    List<Hardware> hardware = terminals.hardware(terminal.place());
    if (verb.isGraphic()) {
      checkGraphic(edit, terminal.place(), data, hardware);
    }
    Optional<Symbol> remote =
        edit.layout().remote().map(label -> scopes.resolve(label, Sort.FORMAT));
    checkFormat(
        edit,
        remote.map(this::elements).orElse(FormatItem.distinctElements(edit.layout().items())),
        hardware);
    if (!verb.isGraphic()) {
      FormatFit fit = remote.map(this::fit).orElseGet(() -> new FormatFit(edit.layout().items()));
      fit.check(data, edit.data(), findings);
    }
    return new Action.Edit(verb, terminal, data, remote, edit.layout().items());
  }

  private Collection<FormatItem.Element> elements(Symbol format) {
    return remoteElements.computeIfAbsent(
        format.name().position(),
        key -> FormatItem.distinctElements(((Symbol.Format) format).items()));
  }

  private FormatFit fit(Symbol format) {
    return remoteFits.computeIfAbsent(
        format.name().position(), key -> new FormatFit(((Symbol.Format) format).items()));
  }

  /** 4-6.5.2; but 7-8.4 also draws bit strings, and on a screen for text. */
  private void checkGraphic(
      Statement.Edit edit, Place device, List<Value> data, List<Hardware> hardware) {
    Token name = edit.terminal().name().at();
    if (device.symbol().is(Sort.FILE)) {
      throw findings.reject(name, NameProblem.WRONG_SORT, name, Sort.FILE, Sort.DEVICE);
    }
    if (hardware.contains(Hardware.SALP) && textScreens.add(name.key())) {
      findings.report(name, Liberty.TEXT_SCREEN, name);
    }
    for (int index = 0; index < data.size(); index++) {
      Type type = data.get(index).type();
      Token at = edit.data().get(index).at();
      if (type.is(Type.Kind.BIT)) {
        findings.report(at, Liberty.GRAPHIC_BITS);
      } else if (type.isKnown() && !type.isNumber()) {
        findings.report(at, DeviceProblem.DATUM_TYPE, edit.at(), "FIXED / FLOAT", type);
      }
    }
  }

  private void checkFormat(
      Statement.Edit edit, Collection<FormatItem.Element> elements, List<Hardware> hardware) {
    EditVerb verb = edit.verb();
    Optional<Token> remote = edit.layout().remote();
    boolean printer =
        verb == EditVerb.PUT
            && hardware.stream().allMatch(device -> device.kind() == Hardware.Kind.PRINTER);
    for (FormatItem.Element element : elements) {
      Token at = remote.orElse(element.at());
      Key key = element.key();
      if (key.isGraphic() != verb.isGraphic()) {
        throw findings.reject(at, DeviceProblem.FOREIGN_FORMAT, key, verb);
      }
      if (key == Key.PAGE && !printer) {
        throw findings.reject(at, DeviceProblem.PAGE);
      }
      if (verb == EditVerb.SEE && !KEYS_OF_SEE.contains(key)) {
        // A remote format may serve DRAW as well; 7-8.4 gives SEE such a one.
        findings.report(
            at, remote.isPresent() ? Liberty.FORMAT_OF_SEE : DeviceProblem.FORMAT_OF_SEE);
      }
    }
    if (!edit.data().isEmpty() && elements.stream().noneMatch(each -> each.key().takesDatum())) {
      findings.report(edit.data().get(0).at(), DeviceProblem.NO_DATA_FORMAT);
    }
  }

  private Action open(Statement.Open open) {
    Optional<Value> title = open.title().map(this::title);
    Optional<Value> records =
        open.records().map(count -> values.typed(count, Type.FIXED, open.access().use().name()));
    Value units = values.typed(open.units(), Type.FIXED, open.access().order().name());
    Place file = Place.of(scopes.resolve(open.file(), Sort.FILE));
    Place device = values.element(open.device(), Sort.DEVICE);
    // 4-6.2.4.1: only positioning needs a disk or a tape.
    boolean text = open.access().unit().isEmpty();
    Direction direction =
        switch (open.access().use()) {
          case INPUT -> Direction.IN;
          case OUTPUT -> Direction.OUT;
          case UPDATE -> Direction.BOTH;
        };
    terminals.checkUse(
        open.at(),
        open.device().at(),
        device,
        kind -> kind.holdsDatasets() || text && kind.takesText(),
        direction);
    Action.Dataset dataset = new Action.Dataset(title, device, records, units);
    return new Action.Open(open.at().is("CREATE"), file, dataset, open.access());
  }

  private Value title(Expression expression) {
    Value title = values.scalar(expression);
    Type type = title.type();
    if (type.isKnown() && (!type.is(Type.Kind.CHARACTER) || type.length() > TITLE_LENGTH)) {
      findings.report(expression.at(), DeviceProblem.TITLE, type);
    }
    return title;
  }
}
