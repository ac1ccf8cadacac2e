package rechenwerk.mincal;

import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;

/** One run of a program, from its first instruction. It explains an abnormal end. */
final class Run {
  private final Invocation invocation;
  private final Teletype teletype;
  private final Processor processor;
  private final Optional<Trace> trace;
  private Statement current;
  private long instructions;

  /** The last instruction under a LINE comment, which for a library routine is its call. */
  private Optional<Statement> numbered = Optional.empty();

  private Optional<Diagnostic> alarm = Optional.empty();

  Run(Invocation invocation, Program program) {
    Machine machine = new Machine(program.memory);
    this.invocation = invocation;
    this.teletype = new Teletype(machine, invocation.output());
    this.processor = new Processor(program, machine, teletype);
    this.trace =
        invocation
            .arguments()
            .get(MincalTool.TRACE)
            .map(on -> new Trace(machine, invocation.errors()));
    this.current = program.steps.get(0).statement();
  }

  long instructions() {
    return instructions;
  }

  void toEnd() {
    try {
      while (!processor.halted()) {
        step();
      }
    } catch (Stop stop) {
      invocation.diagnostics().add(error(stop.getMessage()));
    } catch (Abort spentBudget) {
      throw new Abort(error(spentBudget.getMessage()));
    } finally {
      alarm.ifPresent(invocation.diagnostics()::add);
      teletype.finish();
    }
  }

  private void step() {
    Program.Step step = processor.fetch();
    Instruction order = step.instruction();
    current = step.statement();
    if (current.sourceLine() > 0 && alarm.isEmpty()) {
      numbered = Optional.of(current);
    }
    invocation.meter().spend(order.repeat().count());
    instructions++;
    processor.execute(order);
    if (order.mnemonic().form() == Form.WRITE && order.register() == Teletype.ALARM) {
      alarm = teletype.alarm().map(this::error);
    }
    if (trace.isPresent()) {
      trace.get().executed(step);
    }
  }

  private Diagnostic error(String reason) {
    Field head = numbered.orElse(current).head();
    String mark = numbered.map(statement -> "LINE " + statement.sourceLine() + ": ").orElse("");
    return head.line().error(head.column(), mark + reason);
  }
}
