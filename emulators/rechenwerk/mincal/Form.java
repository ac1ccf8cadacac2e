package rechenwerk.mincal;

/** What the fields after an operation mean. */
enum Form {
  BARE("no fields", false, false, false),
  COMBINE("a register, an operand and perhaps an index register", true, true, false),
  STORE("a register, a place and perhaps an index register", true, true, false),
  /** The library multiplies and divides in the accumulator alone (3.5.3). */
  ACCUMULATE("@, an operand and perhaps an index register", true, true, false),
  SHIFT("a register", true, false, false),
  TEST("a register, an empty field and a label", true, false, true),
  TEST_LINK("two empty fields and a label", false, false, true),
  COMPARE("a register, an operand and a label", true, true, true),
  JUMP("an empty field and a place", false, true, false),
  CALL("a register for the return address, and a place", true, true, false),
  WRITE("a device, an operand and perhaps an index register", true, true, false);

  final String description;
  final boolean hasRegister;
  final boolean hasOperand;
  final boolean branches;

  Form(String description, boolean hasRegister, boolean hasOperand, boolean branches) {
    this.description = description;
    this.hasRegister = hasRegister;
    this.hasOperand = hasOperand;
    this.branches = branches;
  }

  /** Whether the instruction goes to its operand, and does not read it. */
  boolean jumps() {
    return this == JUMP || this == CALL;
  }

  boolean allows(Addressing addressing) {
    if (!hasOperand || addressing == Addressing.NONE) {
      return !hasOperand && addressing == Addressing.NONE;
    }
    return switch (addressing) {
      case CONSTANT -> this != STORE && !jumps();
      case REGISTER -> !jumps();
      default -> true;
    };
  }

  boolean repeats() {
    return this != BARE && this != TEST_LINK && !jumps();
  }
}
