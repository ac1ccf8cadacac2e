/**
 * The Data General Nova 3 with 32K words, multiply and divide, a teletype, paper tape and a clock;
 * and the {@code nova} tool. Numbers in this package are octal wherever the Nova's are.
 *
 * <h2>The machine</h2>
 *
 * <p>A word has 16 bits, numbered from the left, and an address 15. Numbers are in two's
 * complement. There are four accumulators, a carry bit, a stack pointer and a frame pointer. Every
 * instruction is one word:
 *
 * <pre>
 *   bit   0   1   2   3   4   5   6   7   8   9  10  11  12  13  14  15
 *       | 0   0   0 | jump  | @ | index | displacement                  |  JMP JSR ISZ DSZ
 *       | 0 | move  | AC    | @ | index | displacement                  |  LDA STA
 *       | 0   1   1 | AC    | transfer  | pulse | device                |  in and out
 *       | 1 | source| AC    | function  | shift | carry | # | skip      |  arithmetic
 * </pre>
 *
 * <p>A displacement counts from 0, from the instruction, from AC2 or from AC3. With {@code @} it
 * leads to a pointer, and a pointer with bit 0 set leads to another. A pointer in cells 20 to 27 is
 * incremented before it is used, and one in 30 to 37 decremented.
 *
 * <p>An arithmetic instruction presets the carry, applies its function, rotates the 17 bits or
 * swaps the bytes, and tests the result for a skip. With {@code #} it then throws the result away.
 * To do that without a skip is pointless, so the Nova 3 uses those words for TRAP. Its stack and
 * its multiplier answer to device 1, and the processor itself to device 77.
 *
 * <p>A device has two flags. A start pulse sets Busy; when the work is over, Done takes its place,
 * and asks for an interrupt unless the mask forbids it. An interrupt turns interrupts off, leaves
 * the program counter in cell 0 and jumps through cell 1. Time is virtual: it is the count of
 * instructions, each of which stands for two microseconds.
 *
 * <h2>The classes</h2>
 *
 * <p>{@code Opcode} is the one instruction table, for the {@code Processor} and the {@code
 * Disassembler}. The processor runs in slices, in which nothing outside it can happen. Between them
 * the {@code Machine} serves the {@code Bus} with its devices, takes interrupts, and has the {@code
 * LoopWatch} look for a program that waits in vain. {@link rechenwerk.nova.Nova} connects all that
 * to tapes, files and options, and explains the {@code Stop}.
 */
package rechenwerk.nova;
