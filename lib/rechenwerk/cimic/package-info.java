/**
 * Reads, checks and links CIMIC/1, the language of docs/cimic.md.
 *
 * <p>{@code Words} splits a line and prints it in canonical form. {@code ModuleParser} sorts the
 * lines into a {@code Scope} for each module and a {@code Unit} for each task and procedure, with
 * the help of one parser each for spaces, formats and instructions. {@code Globals} unites the
 * modules, {@code Layout} gives every space its cells, and {@code Resolver} turns each {@code
 * Order} into an instruction. {@code ClauseChecker} and {@code FlowChecker} then prove that no
 * instruction meets a wrong mode, so the process computer need not look. {@code Linker} drives
 * these steps, and {@link rechenwerk.cimic.Toolchain} is their public face.
 */
package rechenwerk.cimic;
