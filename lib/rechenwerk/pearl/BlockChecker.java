package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rechenwerk.pearl.Declaration.Body;
import rechenwerk.pearl.Symbol.Routine;

/** Checks a module and all that nests in it. In each range the names come first, then the code. */
final class BlockChecker {
  private final Findings findings;
  private final Scopes scopes;
  private final Declarer declarer;
  private final CallGraph graph = new CallGraph();
  private final StatementChecker statements;

  /** A task or procedure whose body waits until all names around it are declared. */
  private record Pending(Routine routine, List<Token> parameters, Body body) {}

  private BlockChecker(Findings findings, SystemChecker.SystemPart system, Wiring wiring) {
    this.findings = findings;
    this.scopes = new Scopes(findings, system);
    this.declarer = new Declarer(findings, scopes);
    this.statements = new StatementChecker(findings, scopes, graph, wiring, this);
  }

  static CheckedModule check(
      ModuleText module, SystemChecker.SystemPart system, Wiring wiring, Findings findings) {
    BlockChecker checker = new BlockChecker(findings, system, wiring);
    List<Action.Unit> units = checker.declareAndCheck(module.declarations(), Set.of());
    checker.graph.reportRecursion(findings);
    return new CheckedModule(
        module, findings, system, checker.scopes.leave(), units, checker.scopes.used());
  }

  Action.Block block(Body body) {
    scopes.enterBlock();
    return inside(body, List.of());
  }

  Action.Block loopBody(Statement.Loop loop) {
    scopes.enterLoop();
    for (Statement statement : flattened(loop.body(), false)) {
      if (statement instanceof Statement.Label) {
        findings.report(statement.at(), Liberty.LABEL_IN_LOOP);
        declareLabel(statement.at());
      }
    }
    List<Action.Step> steps = statements.steps(loop.body());
    return new Action.Block(scopes.leave(), List.of(), steps, loop.end().position());
  }

  /** Checks the body of the range that has just been entered, and leaves it. */
  private Action.Block inside(Body body, List<Token> parameters) {
    flattened(body.statements(), false).stream()
        .filter(statement -> statement instanceof Statement.Label)
        .forEach(label -> declareLabel(label.at()));
    for (Statement statement : flattened(body.statements(), true)) {
      if (statement instanceof Statement.Format format) {
        scopes.declare(
            new Symbol.Format(
                format.at(), Shape.of(Sort.FORMAT), scopes.home(false), format.items()));
      }
    }
    Set<String> keys = parameters.stream().map(Token::key).collect(Collectors.toSet());
    List<Action.Unit> procedures = declareAndCheck(body.declarations(), keys);
    List<Action.Step> steps = statements.steps(body.statements());
    return new Action.Block(scopes.leave(), procedures, steps, body.end().position());
  }

  private void declareLabel(Token name) {
    scopes.declare(new Symbol.Label(name, Shape.of(Sort.LABEL), scopes.home(false), List.of()));
  }

  /** The statements of a list, with those in its branches and, if wanted, in its loops. */
  private static List<Statement> flattened(List<Statement> list, boolean intoLoops) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : list) {
      if (statement instanceof Statement.If choice) {
        all.addAll(flattened(choice.then(), intoLoops));
        all.addAll(flattened(choice.otherwise(), intoLoops));
      } else if (statement instanceof Statement.Headless rest) {
        all.addAll(flattened(rest.statements(), intoLoops));
      } else if (statement instanceof Statement.Loop loop && intoLoops) {
        all.addAll(flattened(loop.body(), true));
      } else if (statement instanceof Statement.Label || statement instanceof Statement.Format) {
        all.add(statement);
      }
    }
    return all;
  }

  private List<Action.Unit> declareAndCheck(
      List<Declaration> declarations, Set<String> parameters) {
    List<Pending> pending = new ArrayList<>();
    List<Token> faulty = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Data item) {
        declarer.declare(item, parameters);
      } else if (declaration instanceof Declaration.Entry entry) {
        specify(entry);
      } else if (declaration instanceof Declaration.Procedure procedure) {
        pending.add(new Pending(declare(procedure), procedure.parameters(), procedure.body()));
      } else if (declaration instanceof Declaration.Task task) {
        Routine routine = declare(task);
        task.body().ifPresent(body -> pending.add(new Pending(routine, List.of(), body)));
      } else {
        faulty.addAll(((Declaration.Faulty) declaration).names());
      }
    }
    faulty.forEach(scopes::excuse);
    List<Action.Unit> units = new ArrayList<>();
    for (Pending routine : pending) {
      units.add(unit(routine));
    }
    return units;
  }

  private Action.Unit unit(Pending pending) {
    scopes.enterRoutine(pending.routine());
    Body body = pending.body();
    List<Declaration> declarations = new ArrayList<>(body.declarations());
    declarations.add(new Declaration.Faulty(pending.parameters()));
    Action.Block block =
        inside(new Body(declarations, body.statements(), body.end()), pending.parameters());
    List<Symbol> parameters =
        pending.parameters().stream()
            .flatMap(
                name ->
                    block.declared().stream().filter(each -> each.name().key().equals(name.key())))
            .toList();
    return new Action.Unit(pending.routine(), parameters, block);
  }

  private void specify(Declaration.Entry entry) {
    Token first = entry.names().get(0);
    if (!scopes.isAtModuleLevel()) {
      findings.report(first, NameProblem.ONLY_IN_MODULE, "ENTRY");
    } else if (!entry.traits().global()) {
      findings.report(first, NameProblem.NEEDS_GLOBAL, "ENTRY");
    }
    List<Shape> parameters =
        entry.parameters().stream().map(shape -> declarer.parameter(first, shape)).toList();
    entry.names().forEach(name -> declare(name, Sort.PROCEDURE, entry.traits(), parameters, false));
  }

  private Routine declare(Declaration.Task task) {
    if (task.body().isEmpty() && task.traits().priority().isPresent()) {
      findings.report(task.name(), NameProblem.SPECIFIED_PRIORITY);
    }
    return declare(task.name(), Sort.TASK, task.traits(), List.of(), task.body().isPresent());
  }

  private Routine declare(Declaration.Procedure procedure) {
    Token name = procedure.name();
    if (!scopes.isAtModuleLevel() && procedure.traits().global()) {
      findings.report(name, NameProblem.ONLY_IN_MODULE, "GLOBAL");
    } else if (!scopes.isAtModuleLevel() && procedure.traits().reentrant()) {
      findings.report(name, Liberty.REENTRANT_SUBPROCEDURE);
    }
    return declare(name, Sort.PROCEDURE, procedure.traits(), declarer.parameters(procedure), true);
  }

  private Routine declare(
      Token name, Sort sort, Declaration.Traits traits, List<Shape> parameters, boolean hasCode) {
    Routine routine =
        new Routine(
            name, Shape.of(sort), scopes.home(traits.global()), traits, parameters, hasCode);
    scopes.declare(routine);
    return routine;
  }
}
