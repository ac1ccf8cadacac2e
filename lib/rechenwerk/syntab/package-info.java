/**
 * Command decoding with syntax tables. Sections such as 4.2.2 are those of Rupp's report.
 *
 * <p>The report's method: {@code Tables} holds a {@code NameList} and an {@code OperandTable} for
 * each key, all in 16-bit words. The {@code Decoder} finds the name, and the {@code OperandDecoder}
 * walks the table and fills a {@code ParameterBlock}. {@link rechenwerk.syntab.CommandSystem} calls
 * the functions, and {@link rechenwerk.syntab.Dialogue} is its prompt.
 *
 * <p>Our generator: the {@code DefinitionReader} gives each command to the {@code ElementReader} or
 * to the {@code SyntaxCompiler}. There a {@code Syntax} becomes {@code Positions}, the {@code
 * Generator} makes elements of them, and the {@code Verifier} and {@code Clashes} find out what the
 * method loses.
 */
package rechenwerk.syntab;
