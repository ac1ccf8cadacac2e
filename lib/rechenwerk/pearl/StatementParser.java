package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rechenwerk.pearl.Expression.Reference;
import rechenwerk.pearl.Statement.Condition;
import rechenwerk.pearl.Statement.ObjectVerb;
import rechenwerk.pearl.Statement.TaskVerb;
import rechenwerk.pearl.Statement.Timing;

/** Parses the statements that contain no others, each without its semicolon. */
final class StatementParser {
  /** The conditions that ACTIVATE takes (5-2.1); CONTINUE and RESUME take one of the first. */
  private static final Pattern SCHEDULE =
      Pattern.compile("(AT |(WHEN )?(AFTER )?)(ALL (UNTIL |DURING )?)?");

  private static final Pattern MOMENT = Pattern.compile("(AT|WHEN|AFTER) ");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final TransferParser transfers;

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.transfers = new TransferParser(tokens, expressions);
  }

  /** The next statement, or nothing if no statement starts like this. */
  Optional<Statement> statement() {
    if (!tokens.peek().isName()) {
      return Optional.empty();
    }
    if (tokens.atAssignment(0)) {
      return Optional.of(assignment());
    }
    return Optional.ofNullable(
        switch (tokens.peek().text()) {
          case "GOTO", "GO" -> new Statement.Goto(tokens.peek(), jump());
          case "CALL" -> new Statement.Call(tokens.take(), expressions.reference());
          case "RETURN" -> new Statement.Return(tokens.take(), returned());
          case "ON" -> on();
          case "GET", "PUT", "SEE", "DRAW" -> transfers.edit();
          case "MOVE" -> transfers.move();
          case "CREATE", "OPEN" -> transfers.open();
          case "REQUEST", "RELEASE", "ENABLE", "DISABLE", "TRIGGER", "CLOSE", "DELETE" ->
              new Statement.Operation(
                  tokens.peek(), tokens.expect(ObjectVerb.values()), tokens.name());
          case "AT", "WHEN", "AFTER", "ALL", "UNTIL", "DURING" -> taskControl();
          case "ACTIVATE", "CONTINUE", "RESUME", "SUSPEND", "TERMINATE", "PREVENT" -> taskControl();
          default -> null;
        });
  }

  private Statement assignment() {
    Token at = tokens.peek();
    List<Reference> targets = tokens.list(expressions::reference);
    tokens.expect("=");
    return new Statement.Assignment(at, targets, expressions.expression());
  }

  private Reference jump() {
    if (tokens.at("GO")) {
      throw tokens.mistake(SyntaxProblem.GO_TO);
    }
    tokens.expect("GOTO");
    return expressions.reference();
  }

  private Optional<Expression> returned() {
    return tokens.at(";") || tokens.at("END") || tokens.at("FI")
        ? Optional.empty()
        : Optional.of(tokens.bracketed(expressions::expression));
  }

  private Statement on() {
    Token at = tokens.take();
    Token signal = tokens.name();
    return new Statement.On(
        at, signal, tokens.accept("SYSTEM") ? Optional.empty() : Optional.of(jump()));
  }

  private Statement taskControl() {
    Token at = tokens.peek();
    List<Condition> schedule = new ArrayList<>();
    Optional<Timing> timing = tokens.accept(Timing.values());
    while (timing.isPresent()) {
      schedule.add(new Condition(timing.get(), expressions.expression()));
      timing = tokens.accept(Timing.values());
    }
    TaskVerb verb =
        tokens.accept(TaskVerb.values()).orElseThrow(() -> tokens.mistake(SyntaxProblem.TASK_VERB));
    checkSchedule(at, verb, schedule);
    boolean named =
        switch (verb) {
          case ACTIVATE, CONTINUE -> true;
          case RESUME -> false;
          default -> tokens.peek().isName();
        };
    Optional<Token> task = named ? Optional.of(tokens.name()) : Optional.empty();
    Optional<Integer> priority =
        verb == TaskVerb.ACTIVATE
            ? tokens.after("PRIORITY", new DeclarationParser(tokens)::priority)
            : Optional.empty();
    return new Statement.TaskControl(at, verb, schedule, task, priority);
  }

  private void checkSchedule(Token at, TaskVerb verb, List<Condition> schedule) {
    String words = schedule.stream().map(each -> each.timing() + " ").collect(Collectors.joining());
    if (verb == TaskVerb.ACTIVATE) {
      if (!SCHEDULE.matcher(words).matches()) {
        throw tokens.mistake(at, SyntaxProblem.SCHEDULE);
      }
    } else if (verb == TaskVerb.RESUME || verb == TaskVerb.CONTINUE && !words.isEmpty()) {
      if (!MOMENT.matcher(words).matches()) {
        throw tokens.mistake(at, SyntaxProblem.ONE_CONDITION, verb);
      }
    } else if (!words.isEmpty()) {
      throw tokens.mistake(at, SyntaxProblem.NO_CONDITION, verb);
    }
  }
}
