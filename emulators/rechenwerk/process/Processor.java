package rechenwerk.process;

import java.util.Arrays;
import java.util.OptionalInt;
import rechenwerk.periphery.Value;
import rechenwerk.process.Mode.Kind;

/** The registers of one task, and the instructions that concern no other. */
final class Processor {
  private final int task;
  private final Instruction[] code;
  private final Memory memory;
  private final CallStack stack;
  private final Clauses clauses = new Clauses();

  /** The accumulator while it holds characters. */
  private final long[] text = new long[Mode.MAX_CHARACTERS];

  private long accumulator;
  private int index;
  private int next;
  private int[] display;
  private int executed;
  private Instruction current;

  Processor(int task, Instruction[] code, Memory memory, CallStack stack) {
    this.task = task;
    this.code = code;
    this.memory = memory;
    this.stack = stack;
  }

  /** Makes ready for the first instruction of its task, unless it is under way. */
  void startIfNew() {
    if (stack.isEmpty()) {
      stack.start(task);
      index = 0;
      goOnAt(stack.top().routine().entry());
    }
  }

  /** Forgets the activation. */
  void reset() {
    stack.clear();
    clauses.clear();
  }

  /**
   * Executes at most so many instructions.
   *
   * @return whether the last one is not the processor's, and is still to be carried out
   */
  boolean run(int most) {
    int count = 0;
    Instruction order = null;
    try {
      while (count < most) {
        count++;
        order = code[next++];
        if (!execute(order)) {
          return true;
        }
      }
      return false;
    } finally {
      executed = count;
      current = order;
    }
  }

  /** The instructions of the last {@link #run}, with one that raised a signal. */
  int executed() {
    return executed;
  }

  /** The instruction that was fetched last, or the task's first before it has begun. */
  Instruction current() {
    return stack.isEmpty() ? code[memory.routine(task).entry()] : current;
  }

  /** Goes to the label that ON has set for the signal, if there is one. */
  boolean react(Signal signal) {
    OptionalInt label = stack.unwind(signal);
    clauses.clear();
    label.ifPresent(this::goOnAt);
    return label.isPresent();
  }

  Clauses clauses() {
    return clauses;
  }

  Frame frame() {
    return stack.top();
  }

  int index() {
    return index;
  }

  void setAccumulator(long cell) {
    accumulator = cell;
  }

  Value accumulator(Mode mode) {
    return Cells.read(mode, mode.is(Kind.CHAR) ? text : new long[] {accumulator}, 0);
  }

  long fetch(Instruction order) {
    return memory.cells()[address(order)];
  }

  int address(Instruction order) {
    Operand operand = order.operand();
    int start = display[operand.level()] + operand.start();
    if (operand.indirect()) {
      start = (int) memory.cells()[start];
    }
    if (!operand.indexed()) {
      return start + operand.offset();
    }
    int offset = operand.offset() + index;
    if (offset < 0 || offset > operand.extent() - operand.cells()) {
      throw Signal.ERROR.because("the index leads outside " + operand.name());
    }
    return start + offset;
  }

  /** The instructions of inner loops, few enough for the JIT to compile them as one piece. */
  private boolean execute(Instruction order) {
    switch (order.opcode()) {
      case LOAD -> load(order);
      case STORE, STN -> store(order);
      case LDX -> index = (int) fetch(order);
      case ADX -> setIndex(index + fetch(order));
      case SBX -> setIndex(index - fetch(order));
      case MPX -> setIndex(index * fetch(order));
      case ADAX -> setIndex(index + accumulator);
      case ADD -> accumulator = Arithmetic.add(order, accumulator, fetch(order));
      case SUB -> accumulator = Arithmetic.subtract(order, accumulator, fetch(order));
      case MPY -> accumulator = Arithmetic.multiply(order, accumulator, fetch(order));
      case CHECK -> Arithmetic.within("the index", accumulator, fetch(order));
      case CMP -> compare(order);
      case JMP -> jumpIf(true, order);
      case JEQ -> jumpIf(accumulator == 0, order);
      case JNE -> jumpIf(accumulator != 0, order);
      case JGT -> jumpIf(accumulator > 0, order);
      case JGE -> jumpIf(accumulator >= 0, order);
      case JLE -> jumpIf(accumulator <= 0, order);
      case JLT -> jumpIf(accumulator < 0, order);
      default -> {
        return executeRarer(order);
      }
    }
    return true;
  }

  private boolean executeRarer(Instruction order) {
    switch (order.opcode()) {
      case STX -> memory.cells()[address(order)] = index;
      case DIV -> accumulator = Arithmetic.divide(order, accumulator, fetch(order));
      case EXP -> accumulator = Arithmetic.power(order.mode(), accumulator, fetch(order));
      case ABS -> accumulator = Arithmetic.absolute(order.mode(), accumulator);
      case NEG -> accumulator = Arithmetic.negate(order.mode(), accumulator);
      case SQRT, SIN, COS, TAN, ATAN, LN, EXPE ->
          accumulator = Arithmetic.function(order.opcode(), accumulator);
      case NOT -> accumulator ^= Bits.mask(order.mode().length());
      case AND, OR, EXOR, SHIFT, RBIT, LBIT, CONC -> combine(order);
      case LCHAR -> selectCharacter(order);
      case PASS -> stack.passValue(address(order), order.operand().cells());
      case PASS_ADDRESS -> stack.passAddress(address(order));
      case CALL -> call(order);
      case RETURN -> goOnAt(stack.leave());
      case ON ->
          frame().reactions().put(((Detail.Reaction) order.detail()).signal(), order.target());
      case TERM -> {
        return returnAtEnd();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void load(Instruction order) {
    if (order.mode().is(Kind.CHAR)) {
      appendText(order, 0);
    } else {
      accumulator = fetch(order);
    }
  }

  private void store(Instruction order) {
    int address = address(order);
    Mode mode = order.mode();
    if (mode.is(Kind.CHAR)) {
      storeText(order, address);
    } else {
      if (mode.kind() != order.held().kind() || mode.length() != order.held().length()) {
        accumulator = Conversion.convert(accumulator, order.held(), mode);
      }
      memory.cells()[address] = accumulator;
    }
    if (order.operand().cells() > mode.size()) {
      memory.spread(address, mode.size(), order.operand().cells());
    }
  }

  /** Case 8 of 4-2.1: cut or filled with blanks at the right. */
  private void storeText(Instruction order, int address) {
    int length = order.mode().length();
    Arrays.fill(text, Math.min(order.held().length(), length), length, ' ');
    System.arraycopy(text, 0, memory.cells(), address, length);
  }

  private void appendText(Instruction order, int after) {
    System.arraycopy(memory.cells(), address(order), text, after, order.mode().length());
  }

  private void selectCharacter(Instruction order) {
    long position = Arithmetic.within("character", fetch(order), order.held().length());
    text[0] = text[(int) position - 1];
  }

  private void combine(Instruction order) {
    if (order.mode().is(Kind.CHAR)) {
      appendText(order, order.held().length());
    } else {
      accumulator = Bits.combine(order, accumulator, fetch(order));
    }
  }

  private void compare(Instruction order) {
    if (!order.mode().is(Kind.CHAR)) {
      accumulator = Arithmetic.compare(order.mode(), accumulator, fetch(order));
      return;
    }
    int address = address(order);
    accumulator = 0;
    for (int place = 0; place < order.mode().length() && accumulator == 0; place++) {
      accumulator = text[place] - memory.cells()[address + place];
    }
  }

  private void setIndex(long number) {
    index = (int) Arithmetic.fixed(number);
  }

  private void jumpIf(boolean taken, Instruction order) {
    if (taken) {
      next = order.target() == Instruction.NO_TARGET ? (int) fetch(order) : order.target();
    }
  }

  private void call(Instruction order) {
    stack.call(order, next);
    goOnAt(frame().routine().entry());
  }

  /** The end of a task is left to the kernel. */
  private boolean returnAtEnd() {
    Routine routine = frame().routine();
    if (routine.is(Routine.Trait.FUNCTION)) {
      throw Signal.ERROR.because(routine.name() + " reached its end; RETURN a value before it");
    }
    if (routine.is(Routine.Trait.TASK)) {
      return false;
    }
    goOnAt(stack.leave());
    return true;
  }

  private void goOnAt(int place) {
    next = place;
    display = frame().display();
  }
}
