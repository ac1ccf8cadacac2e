package rechenwerk.nova;

/** The stack of the Nova 3. It grows upwards, and the stack pointer holds its last address. */
final class Stack {
  /** A push into the first word of such a page is an overflow. */
  private static final int PAGE_WORDS = 0400;

  private static final int BLOCK_WORDS = 5;

  private final Memory memory;
  private final Registers registers;
  private final Interrupts interrupts;

  Stack(Memory memory, Registers registers, Interrupts interrupts) {
    this.memory = memory;
    this.registers = registers;
    this.interrupts = interrupts;
  }

  void push(int word) {
    memory.write(grow(1), word);
  }

  int pop() {
    int top = registers.sp;
    registers.sp = top - 1 & Word.ADDRESS_MASK;
    return memory.read(top);
  }

  /** SAV pushes a return block, whose last word has the carry beside the address in AC3. */
  void save() {
    int[] ac = registers.ac;
    int top = grow(BLOCK_WORDS);
    memory.write(top - 4, ac[0]);
    memory.write(top - 3, ac[1]);
    memory.write(top - 2, ac[2]);
    memory.write(top - 1, registers.fp);
    memory.write(top, registers.carry * Word.TOP_BIT | ac[3] & Word.ADDRESS_MASK);
    registers.fp = top;
    ac[3] = top;
  }

  /** RET pops the block at the frame pointer, and yields the address to return to. */
  int restore() {
    int[] ac = registers.ac;
    int top = registers.fp;
    int link = memory.read(top);
    ac[3] = memory.read(top - 1);
    ac[2] = memory.read(top - 2);
    ac[1] = memory.read(top - 3);
    ac[0] = memory.read(top - 4);
    registers.carry = link / Word.TOP_BIT;
    registers.fp = ac[3] & Word.ADDRESS_MASK;
    registers.sp = top - BLOCK_WORDS & Word.ADDRESS_MASK;
    return link & Word.ADDRESS_MASK;
  }

  /** Makes room for some words, and returns the address of the last. */
  private int grow(int words) {
    int top = registers.sp + words & Word.ADDRESS_MASK;
    registers.sp = top;
    if (top % PAGE_WORDS < words) {
      interrupts.stackOverflow = true;
    }
    return top;
  }
}
