/**
 * The process computer, which runs a linked CIMIC/1 {@link rechenwerk.process.Program} in virtual
 * time. Sections cited are those of the PEARL report.
 *
 * <p>{@code Computer} holds the options and makes a {@code Run}, whose steps either skip idle time
 * or let the running task go on until the next event. Each task has a {@code Processor} with its
 * own registers, over one {@code Memory}. The processor computes and calls; it leaves every other
 * instruction to {@code Tasking}, {@code Transfers} or {@code Teletype}.
 *
 * <p>{@code Kernel} keeps the states of tasks and semaphores, and {@code Agenda} what is scheduled.
 * {@code Trace} and {@code Timeline} observe them, and {@code Deadlocks} judges the end. An
 * operator steers a run through the {@code ControlPanel}.
 *
 * <p>The linker has checked all modes, so a cell is a bare {@code long}: a number, the bits of a
 * double, one character, an address, or the number of a semaphore, interrupt, device or file.
 */
package rechenwerk.process;
