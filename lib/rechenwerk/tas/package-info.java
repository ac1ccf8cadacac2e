/**
 * TAS, the assembly language of the TR 440, with a linker and the standard frame IOC. Sections such
 * as I 2.4, and the appendices, are those of the PS440 report.
 *
 * <p>{@link rechenwerk.tas.Toolchain} leads through three steps, each of which needs only the
 * result of the one before.
 *
 * <ol>
 *   <li>The {@code Assembler} reads text once and makes an {@code ObjectModule} of each module. Its
 *       units lie in sections, one for each zone, and an operand with a name in it stays an {@code
 *       Expression}.
 *   <li>The {@code Linker} matches imports with entries. The {@code Layout} gives each section an
 *       address and the {@code Encoder} completes the operands. The result is an {@code Image}.
 *   <li>A {@code Run} has the {@code Loader} fill a memory, and starts the processor. The {@code
 *       Frame} is a module of stubs whose SSR instructions lead to the {@code Services}.
 * </ol>
 *
 * <p>Every token and unit keeps its {@link rechenwerk.tas.TasLine}, so errors and alarms in
 * compiled code cite the line that its author wrote.
 */
package rechenwerk.tas;
