package rechenwerk.periphery;

import java.util.List;
import java.util.function.LongSupplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Invocation;
import rechenwerk.core.Option;

/**
 * All that is connected to the process computer during one run. A statement that cannot be carried
 * out throws a {@link TransferFailure}.
 */
public final class Periphery {
  /** The options of a command that runs a program. */
  public static final List<Option<?>> OPTIONS = List.of();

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
      LongSupplier clock) {}

  /** The plant's interrupts. */
  public Interrupts interrupts() {
    throw notConnected();
  }

  /** PUT to a device. */
  public Transfer.Output put(Device device, List<Format> formats) {
    throw notConnected();
  }

  /** PUT to an ALPHA file. */
  public Transfer.Output put(DataFile file, Position position, List<Format> formats) {
    throw notConnected();
  }

  /** GET from a device. */
  public Transfer.Input get(Device device, List<Format> formats) {
    throw notConnected();
  }

  /** GET from an ALPHA file. */
  public Transfer.Input get(DataFile file, Position position, List<Format> formats) {
    throw notConnected();
  }

  /** MOVE to a BASIC file. */
  public Transfer.Output moveTo(DataFile file, Position position) {
    throw notConnected();
  }

  /**
   * MOVE to one endpoint, or to the elements of an array in order. Closed without a datum, it is
   * the CAMAC command of 4-6.4.2.
   *
   * @param options each as the log shall show it, such as {@code F(8)}
   */
  public Transfer.Output moveTo(List<Device> endpoints, List<String> options) {
    throw notConnected();
  }

  /** MOVE from a BASIC file. */
  public Transfer.Input moveFrom(DataFile file, Position position) {
    throw notConnected();
  }

  /** MOVE from one endpoint, or from the elements of an array in order. */
  public Transfer.Input moveFrom(List<Device> endpoints, List<String> options) {
    throw notConnected();
  }

  /** DRAW. */
  public Transfer.Output draw(Device device, List<Format> formats) {
    throw notConnected();
  }

  /** SEE. */
  public Transfer.Input see(Device device, List<Format> formats) {
    throw notConnected();
  }

  /** CREATE. */
  public void create(DataFile file, Opening opening) {
    throw notConnected();
  }

  /** OPEN. */
  public void open(DataFile file, Opening opening) {
    throw notConnected();
  }

  /** CLOSE. */
  public void close(DataFile file) {
    throw notConnected();
  }

  /** DELETE. */
  public void delete(DataFile file) {
    throw notConnected();
  }

  /**
   * Ends the last line and writes pictures, log and plot. Call it once however the run ends, also
   * after an {@link Abort}.
   *
   * @param normalEnd whether files that are still open shall be closed, and their datasets kept
   */
  public void finish(boolean normalEnd) {
    throw notConnected();
  }

  private static Abort notConnected() {
    return new Abort("no peripherals are connected");
  }
}
