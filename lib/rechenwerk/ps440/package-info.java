/**
 * The PS440 compiler. Sections are cited by the report's part: "I 7.2.4" is in Goos, Lagally and
 * Sapper, "II 5.4" in Wich.
 *
 * <p>A program passes four phases, each with a hub class that names its parts:
 *
 * <ol>
 *   <li>{@code Scanner} cuts the text into tokens.
 *   <li>{@code Parser} builds the syntax trees {@code Statement}, {@code Declaration} and {@code
 *       Expression}. It knows the new keywords, but nothing about other names.
 *   <li>{@code Checker} resolves names, expands macros and equivalences and settles every size. It
 *       builds {@code Action}, {@code Condition}, {@code Value} and {@code Place}, in which all
 *       widening and shortening is explicit.
 *   <li>{@code Generator} turns these into TAS {@code Unit}s. {@code JumpTidying} and {@code
 *       JumpReach} finish the jumps, and {@code TasPrinter} writes the text.
 * </ol>
 */
package rechenwerk.ps440;
