package rechenwerk.nova;

import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Option;

/**
 * A Nova in the service of a tool: load tapes, then run them once. The teletype is the invocation's
 * standard input and output, and faults go to its diagnostics.
 */
public final class Nova {
  /** A tool that declares this option gets a trace from {@link #run}. */
  public static final Option<Boolean> TRACE =
      Option.flag("--trace", "Print each instruction and what it changed, on standard error.");

  /** A tool that declares this option gets the count printed by {@link #run}. */
  public static final Option<Boolean> TIME =
      Option.flag("--time", "Print the number of instructions executed, on standard error.");

  private final Invocation invocation;
  private final Image image = new Image();
  private Location lastTape = Location.of("nova");
  private Optional<Run> run = Optional.empty();

  /** A machine whose memory and registers are all zero. */
  public Nova(Invocation invocation) {
    this.invocation = invocation;
  }

  /** Loads an absolute binary tape over what is in memory. Diagnostics call it by the name. */
  public void load(String name, byte[] tape) {
    lastTape = Location.of(name);
    new Loader(name, tape, image, invocation.diagnostics()).load();
  }

  /** Runs what was loaded, unless the invocation has errors already. */
  public ExitStatus run() {
    if (invocation.diagnostics().hasErrors()) {
      return ExitStatus.FAILURE;
    }
    int start = invocation.arguments().get(Options.START).orElseGet(this::startOnTape);
    if (invocation.arguments().has(Options.SIZE)) {
      invocation.errors().println(Limits.format(image.words()) + " words loaded");
    }
    run = Optional.of(new Run(invocation, image.memory, lastTape));
    return run.get().from(start);
  }

  /** The instructions that {@link #run} has executed, with those spent waiting for a device. */
  public long instructions() {
    return run.map(Run::instructions).orElse(0L);
  }

  ExitStatus disassemble() {
    if (invocation.diagnostics().hasErrors()) {
      return ExitStatus.FAILURE;
    }
    Disassembler.print(image, invocation.output());
    return ExitStatus.SUCCESS;
  }

  private int startOnTape() {
    String problem =
        image.hasStartBlock()
            ? "the tape says not to start; name the first instruction after .END"
            : "the tape has no start block and may be cut short; copy it again";
    return image.start().orElseThrow(() -> new Abort(lastTape, problem + ", or give --start"));
  }
}
