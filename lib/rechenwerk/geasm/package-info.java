/**
 * GEASM, the general assembler of W. Wimmer's report DESY DV-76/01, whose sections the comments
 * cite. It knows no machine: a deck first defines a language, and then uses it. The descriptions in
 * {@code machines/} are such decks.
 *
 * <p>A {@code Pass} takes each {@code Card} from the {@code Deck} to {@code Statements}, and from
 * there it goes one of two ways.
 *
 * <ol>
 *   <li>An {@code Assignment} changes the {@code Settings}, or adds a {@code Syntax}, a {@code
 *       Type} or a {@code Symbol} to the {@code Tables}.
 *   <li>Any other statement starts with a symbol, its head ("Aufhänger"), whose function {@code
 *       Heads} runs. For an instruction the {@code Encoder} has the {@code OperandMatcher} bind the
 *       operands to end elements, and their functions put the bits into the {@code Code}.
 * </ol>
 *
 * <p>The second pass fills a {@code LoadModule} and keeps a {@code Protocol}, from which the {@code
 * Results} are written. Users add functions through {@link rechenwerk.geasm.HeadFunction} and
 * {@link rechenwerk.geasm.EndFunction}.
 */
package rechenwerk.geasm;
