package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rechenwerk.ps440.Declaration.Head;

/** Enters declarations into the scope, and says what storage they need (I 5.2). */
final class DeclarationChecker {
  private static final int INDEX_CELLS = 256;

  private final Checker checker;
  private long cells;

  DeclarationChecker(Checker checker) {
    this.checker = checker;
  }

  /** A segment's name is a global label, or its procedure (I 4.2). */
  Action segment(Program.Segment segment) {
    Expression.Name name = checker.expansions.declared(segment.name());
    if (segment.procedure().isPresent()) {
      return procedure(name, segment.procedure().get(), true);
    }
    return new Action.Segment(
        name.position(), checker.scope.define(name, Attributes.ofLabel(true), false));
  }

  Action label(Statement.Labelled labelled) {
    Attributes head = Attributes.ofLabel(labelled.global());
    Label label = checker.scope.define(checker.expansions.declared(labelled.label()), head, false);
    return new Action.Mark(origin(labelled), label);
  }

  Action declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Entry) {
      Expression.Name name = checker.expansions.rename(declaration.name());
      Label label = checker.forwards.add(name, Forwards.Use.ENTRY);
      return passed(declaration, new Unit.Entry(origin(declaration), label));
    }
    Expression.Name name = checker.expansions.declared(declaration.name());
    try {
      return declare(name, declaration);
    } catch (Rejection rejection) {
      checker.excuse(name.name());
      throw rejection;
    }
  }

  private Action declare(Expression.Name name, Declaration declaration) {
    if (declaration instanceof Declaration.Variable variable) {
      return variable(name, variable);
    }
    if (declaration instanceof Declaration.Procedure procedure) {
      return procedure(name, procedure, false);
    }
    if (declaration instanceof Declaration.External external) {
      return external(name, external);
    }
    if (declaration instanceof Declaration.Equivalence equivalence) {
      Place place = new EquivalenceChecker(checker).declare(name, equivalence);
      return workspace(name, place, equivalence.head());
    }
    if (declaration instanceof Declaration.Specification specification) {
      if (specification.head().kind() == Kind.PART) {
        throw new Rejection(name.position(), "only an object of its own can have a SPEC (I 5.2)");
      }
      checker.scope.specify(name, attributes(specification.head()));
    } else if (declaration instanceof Declaration.Selector selector) {
      selector(name, selector);
    } else if (declaration instanceof Declaration.Instruction instruction) {
      checker.scope.define(name, instruction.global(), new Symbol.Keyword());
      InstructionChecker.codesOf(instruction);
    } else {
      macro(name, (Declaration.MacroDefinition) declaration);
    }
    return Action.nothing(origin(declaration));
  }

  private Action procedure(Expression.Name name, Declaration.Procedure procedure, boolean segment) {
    Label label = checker.scope.define(name, attributes(procedure.head()), true);
    Kind kind = procedure.head().kind();
    Action body = checker.statements.body(name, kind, procedure.body());
    return new Action.Procedure(origin(procedure), label, kind, body, segment);
  }

  private Action external(Expression.Name name, Declaration.External external) {
    Kind kind = external.head().kind();
    if (kind == Kind.INDEX || kind == Kind.PART) {
      throw new Rejection(
          name.position(), "an object of another program cannot be " + kind + " (I 5.2.1)");
    }
    checker.scope.requireLinkable(external.module());
    checker.scope.requireLinkable(name);
    Optional<Kind> service = StandardFrame.kindOf(name.name());
    if (external.module().name().equals(StandardFrame.NAME) && service.orElse(kind) != kind) {
      checker.warning(
          name.position(),
          "in the standard frame, this is a " + service.get() + " (appendix 1, 1)");
    }
    Position origin = origin(external);
    return checker
        .scope
        .defineExternal(name, attributes(external.head()))
        .map(label -> passed(external, new Unit.External(origin, external.module().name(), label)))
        .orElse(Action.nothing(origin));
  }

  private void selector(Expression.Name name, Declaration.Selector selector) {
    Kind kind = selector.head().kind();
    int index = selector.index().map(number -> number.valueIn(checker.expansions)).orElse(0);
    long mask = 0;
    if (selector.mask().isPresent()) {
      Expression.Constant written = selector.mask().get();
      if (!(written.literal() instanceof Literal.Bits) || written.size().isPresent()) {
        throw new Rejection(
            written.position(), "a mask is written as bits, as in '2HFF00' (I 5.1.30)");
      }
      List<Datum> data = Encodings.encode(written.literal(), Size.FULL, written.position());
      mask = Encodings.firstOf(data, Size.FULL).low();
    }
    if (kind != Kind.SHORT && index % 2 != 0) {
      checker.warning(
          name.position(), "the index of a " + kind + " selector should be even (I 2.8.8)");
    }
    checker.scope.define(name, selector.head().global(), new Symbol.Selector(kind, index, mask));
  }

  private void macro(Expression.Name name, Declaration.MacroDefinition definition) {
    checker.scope.define(name, definition.global(), new Symbol.Keyword());
    Macro macro = definition.macro();
    List<Expression.Name> names = new ArrayList<>(macro.freshNames());
    names.addAll(0, macro.parameters().stream().map(Macro.Parameter::name).toList());
    Set<String> seen = new HashSet<>();
    for (Expression.Name formal : names) {
      if (!seen.add(formal.name())) {
        throw new Rejection(formal.position(), "the macro has two parameters of this name (I 5.3)");
      }
    }
    if (macro.result() != Macro.Category.STAT) {
      MacroResults.resultOf(macro.body());
    }
  }

  private Action variable(Expression.Name name, Declaration.Variable variable) {
    Attributes head = attributes(variable.head());
    boolean constant = variable.isConstant();
    Label label = checker.scope.define(name, head, constant);
    Position origin = origin(variable);
    if (head.kind() == Kind.INDEX) {
      cells += head.halfWords();
      if (cells > INDEX_CELLS && cells - head.halfWords() <= INDEX_CELLS) {
        throw new Rejection(name.position(), "there are only 256 index cells (I 2.4); use SHORT");
      }
      return passed(variable, new Unit.Cells(origin, label, head.halfWords()));
    }
    if (head.halfWords() % head.kind().size().halfWords() != 0) {
      checker.warning(
          name.position(),
          "lengths count half words, and "
              + head.halfWords()
              + " of them make no whole number of "
              + head.kind()
              + " elements (I 2.8.11)");
    }
    Unit storage = new PresetChecker(checker).storage(variable, head, origin, label);
    Action workspace = workspace(name, checker.places.place(variable.name()), variable.head());
    return Action.Sequence.of(origin, List.of(passed(variable, storage), workspace));
  }

  /** A declaration of &amp;HILF&amp; moves the intermediate results there (I 7.3). */
  private Action workspace(Expression.Name name, Place place, Head head) {
    if (!name.name().equals(Scope.WORKSPACE)) {
      return Action.nothing(name.position());
    }
    if (head.global() || !(place instanceof Place.Memory) || !Route.to(place.address()).keepsB()) {
      throw new Rejection(
          name.position(),
          "&HILF& must be local and in core, with at most one index or pointer and no DATA beside"
              + " it (I 7.3)");
    }
    checker.statements.noteOwnWorkspace();
    return new Action.Workspace(name.position(), place.address());
  }

  private Attributes attributes(Head head) {
    return head.attributesIn(checker.expansions);
  }

  private Action passed(Statement statement, Unit unit) {
    return new Action.Passed(origin(statement), unit);
  }

  private Position origin(Statement statement) {
    return checker.expansions.origin(statement.position());
  }
}
