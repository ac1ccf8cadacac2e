package rechenwerk.periphery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Invocation;
import rechenwerk.core.Meter;
import rechenwerk.core.Option;
import rechenwerk.periphery.Device.Direction;
import rechenwerk.periphery.Opening.Use;

/**
 * All that is connected to the process computer during one run. A statement that cannot be carried
 * out throws a {@link TransferFailure}.
 */
public final class Periphery {
  /** The options of a command that runs a program. */
  public static final List<Option<?>> OPTIONS =
      List.of(Options.DISK, Options.PLANT, Options.PICTURE, Options.LOG, Options.PLOT);

  private final Surroundings surroundings;
  private final Meter meter;
  private final Paper paper;
  private final Keyboard keyboard;
  private final FileHandling files;
  private final Plant plant;
  private final Directory directory;
  private final ProcessLog log;
  private final ProcessMoves moves;
  private final Gallery gallery;
  private final Map<Device.Apparatus, Display> displays = new LinkedHashMap<>();

  /**
   * Connects the devices and reads the plant script, whose errors go to the diagnostics: a caller
   * checks them before it starts the program.
   *
   * @param interruptNames the program's interrupts; an element of an array as {@code NAME(2)}
   * @param clock virtual microseconds since the midnight before the start; it shows the start now
   */
  public Periphery(
      Invocation invocation,
      List<Device> devices,
      List<String> interruptNames,
      LongSupplier clock) {
    surroundings = new Surroundings(invocation, clock);
    meter = invocation.meter();
    paper = new Paper(invocation.output());
    keyboard = new Keyboard(invocation, paper);
    files = new FileHandling(surroundings, paper, keyboard);
    plant = new Plant(surroundings.now(), meter);
    log = new ProcessLog(surroundings);
    moves = new ProcessMoves(plant, log, surroundings);
    gallery = new Gallery(surroundings);
    directory = new Directory(devices, interruptNames);
    Optional<String> script = surroundings.option(Options.PLANT);
    if (script.isPresent()) {
      new PlantParser(plant, directory, invocation.diagnostics())
          .parse(invocation.readSource(script.get()));
    }
  }

  /** Whether a run is given a plant script. */
  public static boolean hasPlant(Arguments arguments) {
    return arguments.get(Options.PLANT).isPresent();
  }

  /** The plant's interrupts. */
  public Interrupts interrupts() {
    return new ScriptedInterrupts(plant.interrupts(), meter);
  }

  /** What an operator can do to the plant and the printers. */
  public Switchboard switchboard() {
    return new Switchboard(plant, directory, paper, surroundings);
  }

  /** PUT to a device. */
  public Transfer.Output put(Device device, List<Format> formats) {
    Capability.TEXT.require(device, Direction.OUT);
    return new Deferred(data -> paper.sinkFor(device).put(data, formats, meter));
  }

  /** PUT to an ALPHA file. */
  public Transfer.Output put(DataFile file, Position position, List<Format> formats) {
    return new Deferred(
        data -> new RecordSink(file.characters(Use.OUTPUT, position)).put(data, formats, meter));
  }

  /** GET from a device. */
  public Transfer.Input get(Device device, List<Format> formats) {
    Capability.TEXT.require(device, Direction.IN);
    return new Get(keyboard.sourceFor(device, formats), formats, meter);
  }

  /** GET from an ALPHA file. */
  public Transfer.Input get(DataFile file, Position position, List<Format> formats) {
    return new Get(new RecordSource(file.characters(Use.INPUT, position)), formats, meter);
  }

  /** MOVE to a BASIC file. */
  public Transfer.Output moveTo(DataFile file, Position position) {
    return new Deferred(data -> RecordMove.write(file.values(Use.OUTPUT, position), data));
  }

  /**
   * MOVE to one endpoint, or to the elements of an array in order. Closed without a datum, it is
   * the CAMAC command of 4-6.4.2.
   *
   * @param options each as the log shall show it, such as {@code F(8)}
   */
  public Transfer.Output moveTo(List<Device> endpoints, List<String> options) {
    return new Deferred(data -> moves.send(endpoints, data, options));
  }

  /** MOVE from a BASIC file. */
  public Transfer.Input moveFrom(DataFile file, Position position) {
    return new RecordMove(file.values(Use.INPUT, position));
  }

  /** MOVE from one endpoint, or from the elements of an array in order. */
  public Transfer.Input moveFrom(List<Device> endpoints, List<String> options) {
    return moves.receive(endpoints, options);
  }

  /** DRAW. */
  public Transfer.Output draw(Device device, List<Format> formats) {
    Capability.GRAPHICS.require(device, Direction.OUT);
    return new Deferred(data -> displayOf(device).draw(data, formats, meter));
  }

  /** SEE. */
  public Transfer.Input see(Device device, List<Format> formats) {
    Capability.GRAPHICS.require(device, Direction.IN);
    return new See(device, displayOf(device), plant.pointsOf(device), formats, meter);
  }

  /** CREATE. */
  public void create(DataFile file, Opening opening) {
    files.create(file, opening);
  }

  /** OPEN. */
  public void open(DataFile file, Opening opening) {
    files.open(file, opening);
  }

  /** CLOSE. */
  public void close(DataFile file) {
    file.untie().close();
  }

  /** DELETE. */
  public void delete(DataFile file) {
    file.untie().delete();
  }

  /**
   * Ends the last line and writes pictures, log and plot. Call it once however the run ends, also
   * after an {@link Abort}.
   *
   * @param normalEnd whether files that are still open shall be closed, and their datasets kept
   */
  public void finish(boolean normalEnd) {
    surroundings.attempt(paper::finish);
    if (normalEnd) {
      surroundings.attempt(files::finish);
    }
    for (Display display : displays.values()) {
      surroundings.attempt(() -> display.finish(surroundings));
    }
    surroundings.attempt(gallery::finish);
    surroundings.attempt(log::finish);
  }

  private Display displayOf(Device device) {
    return displays.computeIfAbsent(device.apparatus(), screen -> new Display(device, gallery));
  }
}
