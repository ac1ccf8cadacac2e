package rechenwerk.tr440;

/** What one instruction leaves for the next: its address, modifiers, or a second code. */
final class Control {
  /** No modifier, or no second code. */
  static final int NONE = -1;

  /** What a jump does, which depends on the first code of a double instruction (page 15). */
  enum Reach {
    /** It stays in the Großseite. */
    NEAR,
    /** After MABI it may leave it. */
    FAR,
    /** After MU it may leave it, and lowers U. */
    RETURN
  }

  private final Registers registers;
  private final Clock clock;

  int next;
  int mod1 = NONE;
  int mod2 = NONE;
  int secondCode = NONE;
  int secondAddress;
  Reach reach = Reach.NEAR;

  Control(Registers registers, Clock clock) {
    this.registers = registers;
    this.clock = clock;
  }

  /** Forgets everything that was left, and goes on at an address. */
  void restart(int address) {
    next = address & Memory.ADDRESS_MASK;
    mod1 = NONE;
    mod2 = NONE;
    secondCode = NONE;
    reach = Reach.NEAR;
  }

  /** A half word plus the modifier of the second kind, if there is one. That is used up. */
  int plusMod2(int half) {
    int sum = mod2 == NONE ? half : HalfWord.sum(half, mod2);
    mod2 = NONE;
    return sum;
  }

  /** Has another code carried out as part of the current instruction. */
  void substitute(int code, int address) {
    secondCode = code;
    secondAddress = address;
  }

  /** Replaces the low 16 bits of F, or all of them after MABI and MU. */
  void jump(int target) {
    boolean near = reach == Reach.NEAR;
    jumpFar(near ? registers.bf & ~Form.MASK | target & Form.MASK : target);
  }

  /** Replaces all of F. */
  void jumpFar(int target) {
    next = target & Memory.ADDRESS_MASK;
    clock.add(Clock.TAKEN_JUMP);
    if (reach == Reach.RETURN) {
      registers.bu = registers.bu - 1 & Word.OCTAD;
    }
  }

  /** Jumps over the next instruction. */
  void skip() {
    jump(registers.bf + 2);
  }
}
