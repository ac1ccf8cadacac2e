package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Expression.Reference;

/** A statement as it is written (chapters 4 and 5). */
sealed interface Statement {
  /** Its first token. */
  Token at();

  /** The label of the statement that follows. */
  record Label(Token at) implements Statement {}

  /** A FORMAT statement, which starts with its label. */
  record Format(Token at, List<FormatItem> items) implements Statement {}

  record Block(Token at, Declaration.Body body) implements Statement {}

  record Assignment(Token at, List<Reference> targets, Expression value) implements Statement {}

  record If(Token at, Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  record Loop(Token at, LoopHead head, List<Statement> body, Token end) implements Statement {}

  record LoopHead(
      Optional<Token> variable,
      Optional<Expression> from,
      Optional<Expression> by,
      Optional<Expression> to) {}

  /** The statements within an IF or a loop whose head has a syntax error. */
  record Headless(Token at, List<Statement> statements) implements Statement {}

  record Goto(Token at, Reference target) implements Statement {}

  /** Without a target, the reaction is SYSTEM. */
  record On(Token at, Token signal, Optional<Reference> target) implements Statement {}

  record Call(Token at, Reference procedure) implements Statement {}

  record Return(Token at, Optional<Expression> value) implements Statement {}

  /** A statement about tasks, semaphores or interrupts. */
  sealed interface Tasking extends Statement {}

  /** Without a name, it concerns the running task. */
  record TaskControl(
      Token at,
      TaskVerb verb,
      List<Condition> schedule,
      Optional<Token> task,
      Optional<Integer> priority)
      implements Tasking {}

  enum TaskVerb {
    ACTIVATE,
    CONTINUE,
    RESUME,
    SUSPEND,
    TERMINATE,
    PREVENT
  }

  /** One clause of a schedule. */
  record Condition(Timing timing, Expression operand) {}

  enum Timing {
    AT,
    WHEN,
    AFTER,
    ALL,
    UNTIL,
    DURING
  }

  record Operation(Token at, ObjectVerb verb, Token object) implements Tasking {}

  /** The statements that consist of a keyword and a name, with what that must be the name of. */
  enum ObjectVerb {
    REQUEST(Sort.SEMA),
    RELEASE(Sort.SEMA),
    ENABLE(Sort.INTERRUPT),
    DISABLE(Sort.INTERRUPT),
    TRIGGER(Sort.INTERRUPT),
    CLOSE(Sort.FILE),
    DELETE(Sort.FILE);

    private final Sort object;

    ObjectVerb(Sort object) {
      this.object = object;
    }

    Sort object() {
      return object;
    }
  }

  /** A statement of 4-6. */
  sealed interface InputOutput extends Statement {}

  /** GET, PUT, SEE or DRAW. */
  record Edit(Token at, EditVerb verb, Terminal terminal, List<Expression> data, Layout layout)
      implements InputOutput {}

  enum EditVerb {
    GET,
    PUT,
    SEE,
    DRAW;

    Connection.Direction direction() {
      return this == GET || this == SEE ? Connection.Direction.IN : Connection.Direction.OUT;
    }

    boolean isGraphic() {
      return this == SEE || this == DRAW;
    }
  }

  /** A format list, or the label of one. */
  record Layout(List<FormatItem> items, Optional<Token> remote) {}

  /** Only the declarations tell which side is the device or file. */
  record Move(Token at, Side source, Side sink, List<MoveOption> options) implements InputOutput {}

  /** One side of a MOVE. The source of the command of 4-6.4.2 has no items. */
  record Side(List<Expression> items, boolean bracketed, Optional<Positioning> positioning) {}

  /** An option of MOVE with its parameters: numbers, bit strings or names. */
  record MoveOption(Token name, List<Token> parameters) {}

  /** The device or file of a transfer. */
  record Terminal(Reference name, Optional<Positioning> positioning) {}

  /** The token is POS or ADV. */
  record Positioning(Token at, Expression records) {}

  /** CREATE or OPEN, as the first token says. */
  record Open(
      Token at,
      Token file,
      Optional<Expression> title,
      Reference device,
      Optional<Expression> records,
      Expression units,
      Access access)
      implements InputOutput {}

  /**
   * How a file may be used (4-6.2.2.1).
   *
   * @param unit the type of a unit of a BASIC file; none for an ALPHA file
   */
  record Access(Use use, Order order, Optional<Type> unit) {}

  enum Use {
    INPUT,
    OUTPUT,
    UPDATE
  }

  enum Order {
    SEQ,
    DIR
  }
}
