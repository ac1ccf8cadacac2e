package rechenwerk.cimic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Limits;
import rechenwerk.periphery.Format;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;

/** Sorts lines into modules, tasks and procedures. */
final class ModuleParser {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "START|FINISH|BEGIN|LINK|TERM|END|LINE|LEVEL|LOC|SPACE|BOUNDS|CONNECT|FORMAT"
              + "|PRIORITY|RESULT|RESIDENT|REENTRANT|EXTERN");

  private static final Pattern ANY = Pattern.compile(".+");
  private static final int MOST_LINES = 999_999_999;

  private final Diagnostics diagnostics;
  private final List<Scope> modules = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final Deque<Unit> open = new ArrayDeque<>();
  private final SpaceParser spaces = new SpaceParser();
  private Optional<FormatParser> format = Optional.empty();

  /** Most instructions come many times. Each text is parsed once, and its parts are shared. */
  private final Map<String, Order> knownOrders = new HashMap<>();

  /** The line that started the module, while it is not finished. */
  private Optional<CimicLine> start = Optional.empty();

  private String moduleName = "";

  ModuleParser(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  List<Scope> modules() {
    return modules;
  }

  /** All tasks and procedures, in the order in which they begin. */
  List<Unit> units() {
    return units;
  }

  /** Reads whole modules. */
  void parse(List<CimicLine> lines) {
    for (CimicLine line : lines) {
      if (!Rejection.attempt(diagnostics, () -> read(line))) {
        unit().ifPresent(Unit::damage);
      }
    }
    start.ifPresent(line -> diagnostics.add(line.error("the module lacks its FINISH")));
    closeModule();
  }

  private void read(CimicLine line) {
    Order known = knownOrders.get(line.text());
    if (known == null || format.isPresent() || spaces.isListing()) {
      read(new Words(line));
    } else {
      coding(line).orders().add(known.on(line));
    }
  }

  private void read(Words words) {
    if (!words.hasNext()) {
      return;
    }
    Rejection.attempt(diagnostics, () -> spaces.endListBefore(words));
    format = format.filter(parser -> !parser.isComplete());
    if (FormatParser.reads(words)) {
      format.orElseThrow(() -> words.line().rejected("begin the list with FORMAT")).line(words);
    } else {
      leaveFormat(words);
      words
          .accept(DECLARATION)
          .ifPresentOrElse(word -> declaration(word.group(), words), () -> instruction(words));
    }
    words.expectEnd();
  }

  private void leaveFormat(Words words) {
    if (format.isPresent() && !words.peek().equals("LINE")) {
      format = Optional.empty();
      diagnostics.add(words.line().error("end the format with ENDFORMAT before this line"));
    }
  }

  private void declaration(String keyword, Words words) {
    switch (keyword) {
      case "START" -> startModule(words);
      case "FINISH" -> finishModule(words);
      case "LINE", "LEVEL" -> words.number(0, MOST_LINES);
      case "BEGIN" -> begin(words);
      case "LINK", "TERM" -> bracket(Unit.Stage.valueOf(keyword), words);
      case "END" -> end(words);
      case "LOC" -> label(words);
      case "SPACE" -> spaces.space(words, scope(words), unit());
      case "BOUNDS" -> SpaceParser.bounds(words, scope(words));
      case "CONNECT" -> SpaceParser.connect(words, scope(words));
      case "FORMAT" -> beginFormat(words);
      case "PRIORITY" -> owner(words, Unit.Kind.TASK).setPriority(words.number(0, Mode.MAX_INT));
      case "RESULT" -> owner(words, Unit.Kind.PROC).setResult(Modes.read(words, Modes.DATA));
      case "RESIDENT" -> owner(words, Unit.Kind.TASK).set(Unit.Flag.RESIDENT);
      case "REENTRANT" -> owner(words, Unit.Kind.PROC).set(Unit.Flag.REENTRANT);
      default -> makeExternal(words);
    }
  }

  private void startModule(Words words) {
    start.ifPresent(line -> diagnostics.add(line.error("the module lacks its FINISH")));
    openModule(words);
    moduleName = words.name();
  }

  private void openModule(Words words) {
    closeModule();
    start = Optional.of(words.line());
    moduleName = "";
    modules.add(new Scope(Optional.empty()));
  }

  private void finishModule(Words words) {
    scope(words);
    unit().ifPresent(unit -> diagnostics.add(unit.line().error(unit.name() + " lacks its END")));
    closeModule();
    if (!words.name().equals(moduleName) && !moduleName.isEmpty()) {
      throw words.rejectLast("the module that ends here is " + moduleName + "()");
    }
  }

  private void closeModule() {
    open.forEach(Unit::damage);
    open.clear();
    start = Optional.empty();
    format = Optional.empty();
  }

  private void begin(Words words) {
    Scope around = scope(words);
    Unit unit = new Unit(heading(words), words.line(), unit(), around);
    boolean inner = !open.isEmpty();
    open.push(unit);
    units.add(unit);
    if (open.size() > Limits.NESTING) {
      String depth = "procedures are nested more than " + Limits.NESTING + " deep";
      throw new Abort(words.line().error(depth + "; move some out"));
    }
    around.declare(unit);
    if (inner != (unit.heading().storage() == Storage.LOCAL) || inner && unit.isTask()) {
      throw words
          .line()
          .rejected(
              inner
                  ? "only a PROC LOCAL can begin within a task or procedure"
                  : "in the module, a task or procedure is MODUL or GLOBAL");
    }
  }

  /** Outside a module, END is the last line of the report's decks. */
  private void end(Words words) {
    if (start.isPresent()) {
      bracket(Unit.Stage.END, words);
    } else {
      words.accept(ANY);
    }
  }

  private void bracket(Unit.Stage stage, Words words) {
    Unit unit = unit().orElseThrow(() -> words.rejectLast("no task or procedure has begun"));
    Unit.Stage due = unit.isExternal() ? Unit.Stage.END : following(unit.stage());
    unit.reach(stage);
    if (stage == Unit.Stage.TERM) {
      unit.orders().add(Order.bare(words.line(), Opcode.TERM));
    } else if (stage == Unit.Stage.END) {
      open.pop();
    }
    if (stage != due) {
      unit.damage();
      throw words.rejectLast("expected " + due + " " + unit.heading() + " here");
    }
    if (!heading(words).equals(unit.heading())) {
      throw words.rejectLast("expected " + stage + " " + unit.heading());
    }
  }

  private void makeExternal(Words words) {
    Optional<Unit> global = unit().filter(unit -> unit.heading().storage() == Storage.GLOBAL);
    if (global.isEmpty() || global.get().stage() != Unit.Stage.BEGIN) {
      throw words.rejectLast("EXTERN belongs in a GLOBAL task or procedure without code");
    }
    global.get().set(Unit.Flag.EXTERN);
  }

  private void beginFormat(Words words) {
    List<Format> elements = new ArrayList<>();
    Scope scope = scope(words);
    format = Optional.of(new FormatParser(elements));
    scope.declare(new Symbol.FormatList(words.name(), words.line(), elements));
  }

  private void label(Words words) {
    Unit unit = coding(words.line());
    unit.scope().declare(new Symbol.Label(words.name(), words.line(), unit.orders().size()));
  }

  private void instruction(Words words) {
    Order order = OrderParser.parse(words);
    coding(words.line()).orders().add(order);
    words.expectEnd();
    if (!(order.reference() instanceof Reference.Target)) {
      knownOrders.put(words.line().text(), order);
    }
  }

  private Unit coding(CimicLine line) {
    return unit()
        .filter(unit -> unit.stage() == Unit.Stage.LINK)
        .orElseThrow(() -> line.rejected("labels and instructions stand between LINK and TERM"));
  }

  private Unit owner(Words words, Unit.Kind kind) {
    return unit()
        .filter(unit -> unit.heading().kind() == kind)
        .orElseThrow(() -> words.rejectLast("this attribute belongs after BEGIN " + kind));
  }

  private Optional<Unit> unit() {
    return Optional.ofNullable(open.peek());
  }

  /** A missing START is reported once, and then taken as read. */
  private Scope scope(Words words) {
    if (start.isEmpty()) {
      diagnostics.add(words.line().error("begin the module with START NAME() $"));
      openModule(words);
    }
    return unit().map(Unit::scope).orElse(modules.get(modules.size() - 1));
  }

  private static Reference.Callee heading(Words words) {
    return Reference.Callee.read(words, List.of(Unit.Kind.values()));
  }

  private static Unit.Stage following(Unit.Stage stage) {
    return Unit.Stage.values()[stage.ordinal() + 1];
  }
}
