package rechenwerk.ps440;

import rechenwerk.tr440.Opcode;

/** The ways to pass control (I 6.2.4, 6.2.5). */
enum Transfer {
  GOTO(Opcode.S, Opcode.SE),
  CALL(Opcode.SU, Opcode.SUE),
  CALLSFB(Opcode.SFB, Opcode.SFBE),
  EXEC(Opcode.T, Opcode.T);

  private final Opcode direct;
  private final Opcode indirect;

  Transfer(Opcode direct, Opcode indirect) {
    this.direct = direct;
    this.indirect = indirect;
  }

  /** What the bare name of a label or procedure does (II 4.4.1, 4.4.2.5). */
  static Transfer to(Kind kind) {
    return switch (kind) {
      case PROC -> CALL;
      case PROCSFB -> CALLSFB;
      default -> GOTO;
    };
  }

  /** The instruction that takes a label within the Großseite. */
  Opcode direct() {
    return direct;
  }

  /** The instruction that takes its target from a half word. */
  Opcode indirect() {
    return indirect;
  }
}
