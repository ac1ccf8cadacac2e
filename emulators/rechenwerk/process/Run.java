package rechenwerk.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Abort;
import rechenwerk.core.Invocation;
import rechenwerk.periphery.Interrupts;
import rechenwerk.periphery.Periphery;

/** One run of a program, which goes on in steps. Between two of them every state is settled. */
final class Run {
  /** A long computation is cut into slices, so that the budget and the real clock get a say. */
  private static final int LONGEST_SLICE = 10_000;

  private final Invocation invocation;
  private final Time time;
  private final long start;
  private final boolean paced;
  private final Periphery periphery;
  private final Interrupts plant;
  private final Optional<Trace> trace;
  private final List<Observer> observers = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final Map<String, Interrupt> interrupts = new HashMap<>();
  private final Set<Integer> sharedProcedures = new HashSet<>();
  private final Kernel kernel = new Kernel(observers);
  private final Agenda agenda;
  private final Tasking tasking;
  private final Transfers transfers;
  private long instructions;

  Run(Invocation invocation, Program program, Time time, Periphery periphery) {
    this.invocation = invocation;
    this.time = time;
    this.start = time.now();
    this.paced = invocation.arguments().has(RunOptions.REALTIME);
    this.periphery = periphery;
    this.plant = periphery.interrupts();
    this.trace =
        invocation
            .arguments()
            .get(RunOptions.TRACE)
            .map(wanted -> new Trace(invocation.errors(), time, program.routines()));
    trace.ifPresent(observers::add);
    Memory memory = new Memory(program, invocation.meter());
    loadTasks(program, memory);
    this.agenda = new Agenda(kernel, time, invocation.meter(), observers);
    this.tasking = new Tasking(program, tasks, kernel, agenda, time);
    this.transfers = new Transfers(program, periphery, memory, invocation.meter());
    tasking.interrupts().forEach(interrupt -> interrupts.put(interrupt.name(), interrupt));
  }

  List<Task> tasks() {
    return tasks;
  }

  List<Semaphore> semaphores() {
    return tasking.semaphores();
  }

  List<Interrupt> interrupts() {
    return tasking.interrupts();
  }

  long instructions() {
    return instructions;
  }

  void observe(Observer observer) {
    observers.add(observer);
  }

  void start(Task task) {
    pace(start);
    kernel.activate(task, task.routine().priority());
  }

  /**
   * Goes on until the time has come, or nothing more can happen.
   *
   * @return whether more could happen
   */
  boolean runUntil(long end) {
    while (time.now() < end) {
      if (!step(end)) {
        return false;
      }
    }
    return kernel.dispatch().isPresent() || somethingWillWake();
  }

  /** Goes on until the time has come, even if nothing happens. */
  void passUntil(long end) {
    while (!runUntil(end) && time.now() < end) {
      long event = Math.min(end, deliverEvents());
      pace(event);
      time.advanceTo(event);
    }
  }

  /** Goes on to the next event, if that is due before the end. */
  void reachEventBefore(long end) {
    long event = deliverEvents();
    if (event < end) {
      passUntil(event);
    }
  }

  /** Lets the ready tasks run, at most until that time, but skips no idle time. */
  void settle(long end) {
    deliverEvents();
    while (time.now() < end && kernel.dispatch().isPresent()) {
      step(end);
      deliverEvents();
    }
  }

  /** The operator's way into this run, which must not go past the end. */
  ControlPanel panel(long end) {
    return new ControlPanel(
        this, new Interventions(kernel, agenda, tasking), periphery.switchboard(), time, end);
  }

  private boolean step(long end) {
    long event = Math.min(end, deliverEvents());
    Optional<Task> running = kernel.dispatch();
    if (running.isPresent()) {
      // An event that falls within an instruction waits for its end.
      long reach = (event - time.now() - 1) / Time.INSTRUCTION + 1;
      long affordable = Math.max(1, invocation.meter().stepsLeft());
      runSlice(running.get(), (int) Math.min(LONGEST_SLICE, Math.min(reach, affordable)));
      return true;
    }
    if (!somethingWillWake()) {
      return false;
    }
    pace(event);
    time.advanceTo(event);
    return true;
  }

  /** Delivers all that is due, in order of time, and gives the time of the next event. */
  private long deliverEvents() {
    while (true) {
      long next = Math.min(agenda.nextTime(), plant.nextTime());
      if (next > time.now()) {
        return next;
      }
      if (next == agenda.nextTime()) {
        agenda.fireNext();
      } else {
        agenda.raise(interrupts.get(plant.take()));
      }
    }
  }

  private boolean somethingWillWake() {
    return kernel.timeWillWake()
        || plant.pending().stream().anyMatch(name -> interrupts.get(name).wouldWake());
  }

  private void runSlice(Task task, int most) {
    Processor processor = task.processor();
    try {
      processor.startIfNew();
      executeSlice(task, most);
    } catch (Abort abort) {
      throw placed(abort, processor.current());
    }
  }

  private void executeSlice(Task task, int most) {
    try {
      if (compute(task.processor(), most)) {
        carryOut(task, task.processor().current());
      }
    } catch (Fault fault) {
      Instruction order = task.processor().current();
      trace.ifPresent(shown -> shown.raises(task, order, fault.signal()));
      if (!task.processor().react(fault.signal())) {
        throw new Abort(fault.getMessage() + " (" + fault.signal() + " in " + task.name() + ")");
      }
    }
  }

  private boolean compute(Processor processor, int most) {
    try {
      return processor.run(most);
    } finally {
      instructions += processor.executed();
      time.advanceTo(time.now() + processor.executed() * Time.INSTRUCTION);
      invocation.meter().spend(processor.executed());
      pace(time.now());
    }
  }

  private void carryOut(Task task, Instruction order) {
    if (trace.isPresent()) {
      trace.get().executes(task, order);
    }
    switch (order.opcode().group()) {
      // The processor passes on only the TERM of a task.
      case PROCESSOR -> tasking.terminate(task);
      case TASKING -> tasking.execute(order, task);
      case TRANSFERS -> transfers.execute(order, task.processor());
      case TELETYPE -> Teletype.print(order, task.processor(), periphery);
    }
  }

  private void pace(long moment) {
    if (paced) {
      invocation.waitUntil(moment - start);
    }
  }

  private void loadTasks(Program program, Memory memory) {
    Instruction[] code = program.code().toArray(new Instruction[0]);
    for (int number = 0; number < program.routines().size(); number++) {
      Routine routine = program.routines().get(number);
      if (routine.is(Routine.Trait.TASK)) {
        CallStack stack = new CallStack(memory, call -> warnOfSharing(routine, call, memory));
        tasks.add(new Task(routine, number, new Processor(number, code, memory, stack)));
      }
    }
  }

  /** Each call has its own frame here, so the result is right; the report does not promise it. */
  private void warnOfSharing(Routine task, Instruction call, Memory memory) {
    if (sharedProcedures.add(call.target())) {
      String calling = task.name() + " calls " + memory.routine(call.target()).name();
      String message = calling + " while another task is within it; make it REENTRANT";
      invocation.diagnostics().add(Remarks.warning(call, message));
    }
  }

  private static Abort placed(Abort abort, Instruction order) {
    return abort.at(order.origin(), Remarks.columnOf(order));
  }
}
