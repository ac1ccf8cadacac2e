/**
 * The peripherals of the process computer: all transfers of section 4-6 of the PEARL report.
 *
 * <p>{@link rechenwerk.periphery.Periphery} is the way in. It is given the devices of the system
 * part and opens a {@link rechenwerk.periphery.Transfer} for each statement.
 */
package rechenwerk.periphery;
