/**
 * The peripherals of the process computer: all transfers of section 4-6 of the PEARL report.
 *
 * <p>{@link rechenwerk.periphery.Periphery} is the way in. It is given the devices of the system
 * part and opens a {@link rechenwerk.periphery.Transfer} for each statement. Behind it:
 *
 * <ul>
 *   <li>Formats: {@code FormatWalk} pairs data with formats, and {@code FieldWriter} and {@code
 *       FieldReader} convert them. The fields go to {@code Paper}, come from the {@code Keyboard},
 *       or fill {@code Records}.
 *   <li>Files: {@code FileHandling} ties a {@code DataFile} by a {@code Link} to a {@code Dataset}
 *       on a {@code Volume}, which a {@code DiskFolder} keeps between runs.
 *   <li>The process: {@code ProcessMoves} reads and sets the {@code Wires} of a {@code Channel} and
 *       tells the {@code ProcessLog}. {@code PlantParser} puts a {@code Quantity} behind an input.
 *   <li>Graphics: a {@code Display} holds the registers and fills a {@code Picture}, which the
 *       {@code Gallery} writes.
 * </ul>
 */
package rechenwerk.periphery;
