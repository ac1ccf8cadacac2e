package rechenwerk.process;

import java.util.List;
import rechenwerk.periphery.Device;

/**
 * A linked program. A cell names a semaphore, interrupt, device or file by its place in a list.
 *
 * @param routines tasks and procedures in the order of their declarations
 * @param files those of the modules; a frame's own come after them
 * @param storage the static cells as they are at the start
 */
public record Program(
    List<Instruction> code,
    List<Routine> routines,
    long[] storage,
    List<Sema> semaphores,
    List<String> interrupts,
    List<Device> devices,
    List<String> files) {
  /** The declaration of a semaphore. */
  public record Sema(String name, int initial) {}
}
