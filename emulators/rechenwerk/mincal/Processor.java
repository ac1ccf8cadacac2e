package rechenwerk.mincal;

/** Carries out one instruction after the other. */
final class Processor {
  private final Program program;
  private final Machine machine;
  private final ByteUnit bytes;
  private final Library library;
  private final Teletype teletype;
  private int next;
  private boolean halted;

  Processor(Program program, Machine machine, Teletype teletype) {
    this.program = program;
    this.machine = machine;
    this.bytes = new ByteUnit(machine);
    this.library = new Library(machine);
    this.teletype = teletype;
  }

  boolean halted() {
    return halted;
  }

  Program.Step fetch() {
    Program.Step step = following();
    next++;
    return step;
  }

  void execute(Instruction order) {
    machine.select(order.operand());
    switch (order.mnemonic().form()) {
      case COMBINE, ACCUMULATE -> combine(order);
      case STORE -> bytes.store(order);
      case SHIFT -> bytes.shift(order);
      case TEST, TEST_LINK, COMPARE -> next = holds(order) ? program.stepAt(order.target()) : next;
      case JUMP -> next = program.stepAt(machine.operandAddress());
      case CALL -> call(order);
      case WRITE -> teletype.write(order);
      case BARE -> bare(order.operation());
    }
  }

  private Program.Step following() {
    if (next == program.steps.size()) {
      throw new Stop("the program runs past its last instruction; end it with HLT;");
    }
    return program.steps.get(next);
  }

  private void combine(Instruction order) {
    switch (order.operation()) {
      case LD, AN, OR, EO -> bytes.combine(order);
      default -> {
        if (order.type() == Type.BYTES) {
          bytes.add(order);
        } else {
          library.calculate(order);
        }
      }
    }
  }

  private boolean holds(Instruction order) {
    return switch (order.operation()) {
      case BZ -> bytes.isZero(order);
      case BNZ -> !bytes.isZero(order);
      case BP -> bytes.isPositive(order);
      case BNP -> !bytes.isPositive(order);
      case BL -> machine.link;
      case BNL -> !machine.link;
      case BE -> bytes.isEqual(order);
      case BNE -> !bytes.isEqual(order);
      default -> {
        bytes.increment(order);
        yield !bytes.isEqual(order);
      }
    };
  }

  private void call(Instruction order) {
    machine.memory.write(order.register(), Type.D.bytes, following().address());
    next = program.stepAt(machine.operandAddress());
  }

  private void bare(Operation operation) {
    switch (operation) {
      case AB -> library.absolute();
      case IT -> library.truncate();
      case HLT -> halted = true;
      default -> {}
    }
  }
}
