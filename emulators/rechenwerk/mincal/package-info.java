/**
 * The Dietz mincal 621, as far as section 3 of the STAGE 2 report shows it; its assembler; and the
 * {@code mincal} tool. {@code docs/mincal.md} parts what the report says from what we supplied.
 *
 * <h2>The machine</h2>
 *
 * <p>Memory is addressed in bytes, and a number has its low byte first. The first 256 bytes are the
 * pool, whose cells serve as registers; the accumulator begins at '02. An instruction combines one
 * register with one operand:
 *
 * <pre>
 *   2=*  AD  A  ,'42  ,TABLE  ,'40;
 *   |    |   |   |     |       the index register, or the label of a branch
 *   |    |   |   |     the operand
 *   |    |   |   the register
 *   |    |   how the operand is addressed; D or G may follow
 *   |    the operation
 *   the prefix: how often, what advances, and whether the link carries over
 * </pre>
 *
 * <p>The hardware works on single bytes, and a prefix repeats it along a longer number. A D or a G
 * calls on the library instead, for an integer of two bytes or a floating-point number of four.
 *
 * <p>The report gives no binary encoding. An instruction therefore has an address and an estimated
 * size, but its bytes read as zero and cannot be written.
 *
 * <h2>The classes</h2>
 *
 * <p>{@code Operation} is the one instruction table. The {@code Scanner} cuts lines into
 * statements, and the {@code Assembler} lays them out as a {@code Program}, with {@code Data} for
 * the directives and the {@code Decoder} for the instructions. The {@code Processor} runs that; it
 * leaves single bytes to the {@code ByteUnit}, D and G to the {@code Library}, and writing to the
 * {@code Teletype}. A {@code Run} explains how it ended.
 */
package rechenwerk.mincal;
