/**
 * The Telefunken TR 440, as a program in normal mode sees it. Page numbers in this package are the
 * printed ones of its instruction list, the <i>Große Befehlsliste</i>.
 *
 * <h2>The machine</h2>
 *
 * <p>A word has 48 bits and a type of two more: 0 floating point, 1 fixed point, 2 instructions, 3
 * text. Memory is addressed in half words, with 22 bits. Numbers are in ones' complement.
 *
 * <pre>
 *   type  bit 1   2    3                                   40 41        48
 *    0    | mark | sign | fraction                           | exponent   |
 *    1    | mark | sign | 46 binary digits                                |
 *    2    | code | address part         | code | address part             |
 *    3    | octad   | octad   | octad   | octad   | octad    | octad      |
 * </pre>
 *
 * <p>The arithmetic unit has the word registers A, Q, D and H, the shift counter Y and the mark
 * register M. The control unit has the address register B, the instruction counter F, the sense
 * lights K, and the index base X. The 256 half words from X on are the index cells; register U
 * makes a stack of return addresses among them.
 *
 * <p>An instruction is a half word: a code of 8 bits and an address part of 16. That reaches the
 * first 65,536 half words, and for a jump the Großseite of that size in which it stands. For
 * anything else the instruction before it leaves a modifier. One of the first kind is added to the
 * address part of any instruction, and one of the second kind only where the table says so. A
 * double instruction holds a second code, and finds an address or an operand for it.
 *
 * <p>An overflow or an operand of the wrong type raises an alarm. It stays pending until the
 * arithmetic unit is needed again, so a program can ask for it with SAA or SAT. Input and output
 * belong to the operating system, which SSR calls.
 *
 * <h2>The classes</h2>
 *
 * <p>{@link rechenwerk.tr440.Opcode} is the one instruction table. Its {@link rechenwerk.tr440.Form
 * forms} and their {@link rechenwerk.tr440.Field fields} serve an assembler and the {@link
 * rechenwerk.tr440.Disassembler} alike. A loader fills a {@link rechenwerk.tr440.Memory}, and the
 * {@link rechenwerk.tr440.Processor} runs until a {@link rechenwerk.tr440.Stop}. It does what is
 * common to all instructions, which the {@code Decoder} hands it; each {@code Family} carries out
 * one section of the table.
 */
package rechenwerk.tr440;
