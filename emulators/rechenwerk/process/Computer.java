package rechenwerk.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;
import rechenwerk.periphery.Device;
import rechenwerk.periphery.Names;
import rechenwerk.periphery.Periphery;

/** Runs a linked program as the options of an invocation ask. */
public final class Computer {
  /** A tool that runs programs declares these options. */
  public static final List<Option<?>> OPTIONS =
      Stream.concat(
              Stream.of(
                  RunOptions.TASK,
                  RunOptions.START,
                  RunOptions.UNTIL,
                  RunOptions.REALTIME,
                  RunOptions.TRACE,
                  RunOptions.TIMELINE,
                  RunOptions.TIME,
                  RunOptions.SIZE),
              Periphery.OPTIONS.stream())
          .toList();

  private static final long LONG_RUN = 7 * Time.DAY;

  private final Invocation invocation;
  private final Arguments arguments;
  private final Program program;
  private final long start;
  private final Time time;

  /** A computer with the program loaded. It runs once. */
  public Computer(Invocation invocation, Program program) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.program = program;
    this.start = arguments.get(RunOptions.START).orElse(0L);
    this.time = new Time(start);
  }

  /**
   * Starts a task and runs to the end. Whatever goes wrong is added to the diagnostics.
   *
   * @param operator if there is one, the run goes on only as the operator says
   */
  public void run(Optional<Consumer<ControlPanel>> operator) {
    List<Device> devices = new ArrayList<>(program.devices());
    devices.add(Teletype.DEVICE);
    Periphery periphery = new Periphery(invocation, devices, program.interrupts(), time::now);
    if (invocation.diagnostics().hasErrors()) {
      return;
    }
    Run run = new Run(invocation, program, time, periphery);
    Task first = taskNamed(firstTask(arguments, program), run.tasks()).orElseThrow();
    Optional<OutputFile> picture = arguments.get(RunOptions.TIMELINE).map(invocation::create);
    Timeline timeline = new Timeline(time);
    picture.ifPresent(file -> run.observe(timeline));

    if (arguments.has(RunOptions.SIZE)) {
      invocation.errors().println(counted(program.code().size()) + " loaded");
    }
    attempt(() -> runToEnd(run, first, operator));
    attempt(() -> periphery.finish(!invocation.diagnostics().hasErrors()));
    if (picture.isPresent()) {
      attempt(() -> write(picture.get(), timeline.draw(run.instructions() * Time.INSTRUCTION)));
    }
    if (arguments.has(RunOptions.TIME)) {
      attempt(() -> invocation.errors().println(account(run.instructions())));
    }
  }

  private void runToEnd(Run run, Task first, Optional<Consumer<ControlPanel>> operator) {
    run.start(first);
    long end = arguments.get(RunOptions.UNTIL).map(until -> until.after(start)).orElse(Time.NEVER);
    operator.ifPresent(commands -> commands.accept(run.panel(end)));
    boolean cutShort =
        operator.isPresent() || (end == Time.NEVER ? runWithoutEnd(run) : run.runUntil(end));
    Deadlocks.judge(program, run, first, cutShort).forEach(invocation.diagnostics()::add);
    if (!cutShort && !Periphery.hasPlant(arguments)) {
      warnOfMissingPlant(run.interrupts());
    }
  }

  /** A program that only waits for its interrupts would otherwise end without a word. */
  private void warnOfMissingPlant(List<Interrupt> interrupts) {
    List<String> awaited =
        interrupts.stream().filter(Interrupt::wouldWake).map(Interrupt::name).toList();
    if (!awaited.isEmpty() && interrupts.stream().noneMatch(Interrupt::wasRaised)) {
      String message =
          "the run has ended while a task waits for "
              + Diagnostic.quote(String.join(", ", awaited))
              + "; interrupts come from the script of --plant";
      invocation.diagnostics().add(Diagnostic.warning(wholeProgram(), message));
    }
  }

  /** A control program seldom ends, and one that prints nothing would seem to hang. */
  private boolean runWithoutEnd(Run run) {
    if (run.runUntil(start + LONG_RUN)) {
      invocation.errors().println("A week of virtual time has passed; --until ends a run earlier.");
      invocation.errors().flush();
    }
    return run.runUntil(Time.NEVER);
  }

  /** What a run has produced is most wanted when it has failed, so no failure skips the rest. */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Abort abort) {
      Diagnostic diagnostic = abort.diagnostic(wholeProgram());
      if (invocation.diagnostics().list().stream()
          .noneMatch(earlier -> earlier.message().equals(diagnostic.message()))) {
        invocation.diagnostics().add(diagnostic);
      }
    }
  }

  private Location wholeProgram() {
    return Location.of(program.code().get(0).origin().location().file());
  }

  /** The name of the task with which a run starts. It aborts if there is no such task. */
  public static String firstTask(Arguments arguments, Program program) {
    List<String> tasks =
        program.routines().stream()
            .filter(routine -> routine.is(Routine.Trait.TASK))
            .map(Routine::name)
            .toList();
    if (tasks.isEmpty()) {
      throw new Abort("the program has no task to start; declare one");
    }
    String name = arguments.get(RunOptions.TASK).orElse(tasks.get(0));
    return meant(name, tasks).orElseThrow(() -> noSuchTask(name, tasks));
  }

  static Optional<Task> taskNamed(String name, List<Task> tasks) {
    List<String> names = tasks.stream().map(Task::name).toList();
    return meant(name, names).map(found -> tasks.get(names.indexOf(found)));
  }

  private static Optional<String> meant(String name, List<String> names) {
    Stream<String> exact = names.stream().filter(name::equals);
    Stream<String> alike =
        names.stream().filter(each -> Names.significant(each).equals(Names.significant(name)));
    return Stream.concat(exact, alike).findFirst();
  }

  private static Abort noSuchTask(String name, List<String> tasks) {
    String known = String.join(", ", tasks);
    return new Abort(
        "there is no task " + Diagnostic.quote(name) + "; --task takes " + Diagnostic.quote(known));
  }

  private String account(long instructions) {
    return counted(instructions)
        + "; busy for "
        + Time.exact(instructions * Time.INSTRUCTION)
        + " of "
        + Time.exact(time.now() - start)
        + " in virtual time";
  }

  private static String counted(long instructions) {
    return Limits.format(instructions) + (instructions == 1 ? " instruction" : " instructions");
  }

  private static void write(OutputFile file, String text) {
    file.text().print(text);
    file.commit();
  }
}
