/**
 * The compiler of ASME PEARL, from source text to CIMIC/1. Numbers such as 4-3.4 are sections of
 * the report KFK-PDV 100.
 *
 * <ol>
 *   <li>{@code Scanner} makes tokens. Keywords are names: {@code Tokens} tells them by their place.
 *   <li>{@code ModuleParser} and the other parsers build the syntax tree of {@code Connection},
 *       {@code Declaration}, {@code Statement} and {@code Expression}.
 *   <li>{@code SystemChecker} finds the {@code Endpoint} behind each name of a system part. {@code
 *       BlockChecker} and the other checkers build the typed tree of {@code Symbol}, {@code Action}
 *       and {@code Value}. {@code Linkage} compares the modules.
 *   <li>{@code ModuleGenerator} and the other generators write CIMIC/1.
 * </ol>
 *
 * <p>{@code Compiler} runs the phases. Each reports a {@code Problem} to the {@code Findings} of
 * its file, and throws a {@code Rejection} to go on with the next statement. {@code Listing} prints
 * the findings in German.
 */
package rechenwerk.pearl;
