package rechenwerk.ps440;

import static rechenwerk.ps440.Register.BB;
import static rechenwerk.ps440.Register.RA;
import static rechenwerk.ps440.Register.RD;
import static rechenwerk.ps440.Register.RH;
import static rechenwerk.ps440.Register.RQ;
import static rechenwerk.ps440.Register.RY;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rechenwerk.tr440.Opcode;

/** The registers that an instruction changes, from the columns of the instruction list. */
final class SideEffects {
  /** What code of unknown effect may change. U and F are never worth saving. */
  static final Set<Register> ALL = Set.of(RA, RQ, RD, RH, BB, RY);

  private SideEffects() {}

  /** For the instructions that the compiler chooses; any other is taken to change everything. */
  static Set<Register> of(Opcode opcode, List<Operand> operands) {
    return switch (opcode) {
      case C, CU, CQ, CD, CH, CZ, C2, XC, TBC, MFU, MCFU -> Set.of();
      case B, BU, BN, BB, B2V, B2VN, BA, BAN, BT, BC, BLEI -> Set.of(RA);
      case BQ -> Set.of(RQ);
      case BH -> Set.of(RH);
      case BD, AC, SBC, CT -> Set.of(RD);
      case BZ, BZN -> Set.of(RA, RQ);
      case A, SB, SBI, AA, SBA, A2, SB2, VEL, AUT, ET -> Set.of(RA, RD);
      case AQ, SBQ -> Set.of(RA, RQ, RD);
      case GAC, GSBC -> Set.of(RQ, RD, RY);
      case ML, M2, DVD, GA, GSB, GSBI, GML, GDV, GDVI -> Set.of(RA, RQ, RD, RY);
      case XB, XBA, XBAN, TCB, HBC, VBC, HBA, VBA, HBPX, MF, MCF, M, MC -> Set.of(BB);
      case HXP, HXX, VXX, ZX, TXX, TTX, TRX, RX -> Set.of(BB);
      case SH, ZTR, LR, RT, TXR -> specified(opcode, (Operand.Spelled) operands.get(0));
      default -> ALL;
    };
  }

  private static Set<Register> specified(Opcode opcode, Operand.Spelled specification) {
    String letters = specification.text().replace("Z", RA.letters() + RQ.letters());
    Set<Register> changed = EnumSet.of(RA, RQ, RD, RH);
    changed.removeIf(register -> !letters.contains(register.letters()));
    if (opcode == Opcode.TXR) {
      changed.add(BB);
    }
    return changed;
  }
}
