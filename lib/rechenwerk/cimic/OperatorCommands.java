package rechenwerk.cimic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import rechenwerk.core.Resources;
import rechenwerk.core.TextOutput;
import rechenwerk.core.UsageException;
import rechenwerk.periphery.Device;
import rechenwerk.process.ControlPanel;
import rechenwerk.process.ControlPanel.Order;
import rechenwerk.syntab.Activation;
import rechenwerk.syntab.CommandLanguage;
import rechenwerk.syntab.CommandSystem;

/** The functions behind the commands of {@code console.syn}. */
final class OperatorCommands {
  private static final String HELP =
      """
      START task [PRIORITY n]  activates a task
      STOP task                holds it back until CONTINUE
      CONTINUE task            lets a stopped or suspended task go on
      TERMINATE task           ends its present activation
      PREVENT task             cancels its schedules
      TRIGGER interrupt        raises an interrupt
      SET input TO value       gives a process input a number, or bits such as '101'B1
      ADVANCE 1 MIN 30 SEC     lets time pass; also ADVANCE TO 8:30:00
      RUN                      goes on until nothing more can happen
      SHOW [task]              prints the time and the states
      HELP                     prints this list
      QUIT                     ends the run
      """;

  /** In the order of the keys of the operand {@code unit}. */
  private static final List<String> UNITS = List.of("SEC", "MIN", "HRS");

  private final ControlPanel panel;
  private final TextOutput output;

  /** The sum of the durations that the line has had so far. */
  private long span;

  private boolean hasQuit;

  OperatorCommands(ControlPanel panel, TextOutput output) {
    this.panel = panel;
    this.output = output;
  }

  CommandSystem system() {
    List<Consumer<Activation>> inOrderOfKeys =
        List.of(
            this::start,
            call -> give(Order.STOP, call),
            call -> give(Order.CONTINUE, call),
            call -> give(Order.TERMINATE, call),
            call -> give(Order.PREVENT, call),
            call -> answer(with(call, "interrupt", panel::trigger)),
            this::set,
            this::advance,
            call -> runOn(),
            this::show,
            call -> output.print(HELP),
            call -> hasQuit = true);
    CommandSystem system =
        new CommandSystem(CommandLanguage.compile(Resources.text("cimic/console.syn")));
    for (int index = 0; index < inOrderOfKeys.size(); index++) {
      system.on(index + 1, inOrderOfKeys.get(index));
    }
    return system;
  }

  /** Forgets what is left of a line that was given up, and says whether another may follow. */
  boolean awaitsCommand() {
    span = 0;
    return !hasQuit && !panel.isOver();
  }

  private void start(Activation call) {
    OptionalInt priority =
        call.has("priority") ? OptionalInt.of(call.number("priority")) : OptionalInt.empty();
    answer(with(call, "task", task -> panel.start(task, priority)));
  }

  private void give(Order order, Activation call) {
    answer(with(call, "task", task -> panel.give(order, task)));
  }

  private void answer(Optional<String> hindrance) {
    hindrance.ifPresentOrElse(
        state -> output.println("no effect: " + state.replaceFirst(" +", ": ")), panel::react);
  }

  private void set(Activation call) {
    Device input = with(call, "input", panel.switchboard()::input);
    try {
      panel.switchboard().set(input, call.text("value"));
    } catch (UsageException wrong) {
      throw call.refuse("value", wrong.getMessage());
    }
    panel.react();
  }

  private void advance(Activation call) {
    if (call.has("clock")) {
      span = with(call, "clock", panel::timeUntil);
    } else {
      span += with(call, "duration", amount -> ControlPanel.duration(amount + unitOf(call)));
    }
    if (call.isLast()) {
      panel.advance(span);
      panel.react();
    }
  }

  /** A bare number counts seconds, and {@code 90S} has its unit within. */
  private static String unitOf(Activation call) {
    if (call.has("unit")) {
      return UNITS.get(call.number("unit"));
    }
    return call.text("duration").matches("[0-9.]+") ? UNITS.get(0) : "";
  }

  private void runOn() {
    panel.runOn();
    panel.react();
  }

  private void show(Activation call) {
    List<String> states =
        call.has("task") ? List.of(with(call, "task", panel::stateOf)) : panel.states();
    output.println(panel.clock());
    states.forEach(output::println);
  }

  /** Uses the word of an operand, and refuses it if the computer does. */
  private static <T> T with(Activation call, String operand, Function<String, T> use) {
    try {
      return use.apply(call.text(operand));
    } catch (UsageException wrong) {
      throw call.refuse(operand, wrong.getMessage());
    }
  }
}
