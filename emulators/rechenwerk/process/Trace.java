package rechenwerk.process;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rechenwerk.core.Location;
import rechenwerk.core.TextOutput;

/** Lists the events of a run on standard error, one to a line. */
final class Trace implements Observer {
  private static final Set<Opcode> STATEMENTS = EnumSet.range(Opcode.ACTIVATE, Opcode.TRIGGER);

  private final TextOutput output;
  private final Time time;
  private final List<Routine> routines;

  Trace(TextOutput output, Time time, List<Routine> routines) {
    this.output = output;
    this.time = time;
    this.routines = routines;
  }

  @Override
  public void changed(Task task, boolean running) {
    String awaited = task.state().isWaiting() ? " (" + task.awaited().name() + ")" : "";
    print(task.name() + " is " + (running ? "running" : task.state()) + awaited);
  }

  @Override
  public void interrupted(Interrupt interrupt) {
    print("interrupt " + interrupt.name() + (interrupt.isEnabled() ? "" : " is lost: disabled"));
  }

  @Override
  public void lost(Plan plan) {
    Opcode statement = plan.purpose() == Plan.Purpose.START ? Opcode.ACTIVATE : Opcode.CONTINUE;
    Task task = plan.task();
    String scheduled = "scheduled " + statement + " " + task.name();
    print(scheduled + " finds it " + task.state() + ", and is lost");
  }

  /** Shows a tasking statement, before its effects. */
  void executes(Task task, Instruction order) {
    if (!STATEMENTS.contains(order.opcode())) {
      return;
    }
    boolean named = order.target() != Instruction.NO_TARGET;
    String object = named ? routines.get(order.target()).name() : order.operand().name();
    String verb = task.processor().clauses().isEmpty() ? " executes " : " schedules ";
    print(task.name() + verb + (order.opcode() + " " + object).strip() + placeOf(order));
  }

  void raises(Task task, Instruction order, Signal signal) {
    print(task.name() + " raises " + signal + placeOf(order));
  }

  private static String placeOf(Instruction order) {
    Location location = order.origin().location();
    return " at " + location.file() + ":" + location.line();
  }

  private void print(String event) {
    output.println(Time.exact(time.now()) + "  " + event);
  }
}
