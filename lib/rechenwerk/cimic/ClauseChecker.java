package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;

/** Checks that each instruction gets the clauses that it takes, on a straight path. */
final class ClauseChecker {
  private static final Set<Opcode> CLAUSES =
      Stream.of(
              EnumSet.of(Opcode.PASS, Opcode.PASS_ADDRESS),
              EnumSet.range(Opcode.AT, Opcode.DURING),
              EnumSet.range(Opcode.POS, Opcode.OPTION),
              EnumSet.range(Opcode.TITLE, Opcode.ACCESS))
          .flatMap(Set::stream)
          .collect(Collectors.toSet());

  /** What may stand between a clause and its instruction. */
  private static final Set<Opcode> COMPUTING = EnumSet.range(Opcode.LOAD, Opcode.CMP);

  /**
   * The clauses that an instruction takes.
   *
   * @param pattern over their names, each followed by a blank
   */
  private record Rule(Pattern pattern, String description) {
    Rule(String pattern, String description) {
      this(Pattern.compile(pattern), description);
    }
  }

  private static final Rule NONE = new Rule("", "no clause");
  private static final Rule START =
      new Rule(
          "(AT |(WHEN )?(AFTER )?)(ALL (UNTIL |DURING )?)?",
          "[AT | [WHEN] [AFTER]] [ALL [UNTIL | DURING]]");
  private static final Rule CONDITION = new Rule("AT |AFTER |WHEN ", "one of AT, AFTER and WHEN");
  private static final Rule OPTIONAL_CONDITION =
      new Rule("(AT |AFTER |WHEN )?", "at most one of AT, AFTER and WHEN");
  private static final Rule POSITION = new Rule("(POS |ADV )?", "at most one of POS and ADV");
  private static final Rule OPTIONS = new Rule("(?:OPTION )*+", "only OPTION");
  private static final Rule OPENING =
      new Rule("(TITLE )?UPON (RECORDS )?UNITS ACCESS ", "[TITLE] UPON [RECORDS] UNITS ACCESS");

  private final Resolver resolver;
  private final List<Order> pending = new ArrayList<>();

  private ClauseChecker(Resolver resolver) {
    this.resolver = resolver;
  }

  static void check(Unit unit, Resolver resolver, Diagnostics diagnostics) {
    BitSet labelled = new BitSet();
    for (Symbol symbol : unit.scope().symbols()) {
      if (symbol instanceof Symbol.Label label) {
        labelled.set(label.place());
      }
    }
    ClauseChecker checker = new ClauseChecker(resolver);
    for (int place = 0; place < unit.orders().size(); place++) {
      Order order = unit.orders().get(place);
      if (labelled.get(place) && !checker.pending.isEmpty()) {
        diagnostics.add(
            order.line().error("a label stands between a clause and this line; move it"));
      }
      if (CLAUSES.contains(order.opcode())) {
        checker.pending.add(order);
      } else if (!COMPUTING.contains(order.opcode()) && order.opcode() != Opcode.NOW) {
        Rejection.attempt(diagnostics, () -> checker.take(order));
        checker.pending.clear();
      }
    }
  }

  private void take(Order order) {
    if (order.opcode() == Opcode.CALL) {
      checkCall(order, resolver.callee(order).parameters());
      return;
    }
    Rule rule = ruleFor(order);
    if (rule == NONE && pending.isEmpty()) {
      return;
    }
    String given =
        pending.stream().map(each -> each.opcode().mnemonic() + " ").collect(Collectors.joining());
    if (!rule.pattern().matcher(given).matches()) {
      String found = given.isEmpty() ? "none" : Diagnostic.quote(given.strip());
      throw order
          .line()
          .rejected(order.opcode() + " takes " + rule.description() + " before it, not " + found);
    }
  }

  private static Rule ruleFor(Order order) {
    boolean filed = order.mode().is(Mode.Kind.FILE);
    return switch (order.opcode()) {
      case ACTIVATE -> START;
      case CONTINUE -> OPTIONAL_CONDITION;
      case RESUME -> CONDITION;
      case PUT, GET -> filed ? POSITION : NONE;
      case MOVEOUT, MOVEIN -> filed ? POSITION : OPTIONS;
      case CREATE, OPEN -> OPENING;
      default -> NONE;
    };
  }

  private void checkCall(Order call, List<Space> parameters) {
    if (pending.size() != parameters.size()) {
      String counts = parameters.size() + ", not " + pending.size();
      throw call.line().rejected("the number of PASS lines before this call must be " + counts);
    }
    for (int index = 0; index < parameters.size(); index++) {
      checkArgument(pending.get(index), parameters.get(index));
    }
  }

  /** The table of 6-2.4.2. Nothing can change a file's name, so any file may go by address. */
  private static void checkArgument(Order actual, Space formal) {
    Opcode way = formal.storage() == Storage.PARAM ? Opcode.PASS_ADDRESS : Opcode.PASS;
    int count = actual.reference() instanceof Reference.Place place ? place.count() : 1;
    if (actual.opcode() != way || !actual.mode().equals(formal.mode()) || count != formal.count()) {
      String elements = formal.isArray() ? " with N " + formal.count() : "";
      String wanted = way.mnemonic() + " " + formal.mode() + elements;
      throw actual.line().rejected("the parameter " + formal.name() + " needs " + wanted);
    }
    if (way == Opcode.PASS_ADDRESS && !formal.mode().is(Mode.Kind.FILE)) {
      Resolver.requireVariable(actual);
    }
  }
}
