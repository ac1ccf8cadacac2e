package rechenwerk.ps440;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.tr440.Form;
import rechenwerk.tr440.Opcode;

/** What the compiler needs to know about the conditional jumps. */
final class Jumps {
  /** The three families of jumps that compare, each in the order of {@link Relation}. */
  enum Comparing {
    A_WITH_H(Opcode.SI, Opcode.SN, Opcode.SK, Opcode.SKG, Opcode.SG, Opcode.SGG),
    A_WITH_ZERO(Opcode.SI0, Opcode.SN0, Opcode.SK0, Opcode.SKG0, Opcode.SG0, Opcode.SGG0),
    B_WITH_ZERO(Opcode.SXI, Opcode.SXN, Opcode.SXK, Opcode.SXKG, Opcode.SXG, Opcode.SXGG);

    private final List<Opcode> jumps;

    Comparing(Opcode... jumps) {
      this.jumps = List.of(jumps);
    }

    Opcode jumpIf(Relation relation) {
      return jumps.get(relation.ordinal());
    }
  }

  private static final Map<Opcode, Opcode> OPPOSITES = new EnumMap<>(Opcode.class);

  static {
    for (Comparing family : Comparing.values()) {
      for (Relation relation : Relation.values()) {
        OPPOSITES.put(family.jumpIf(relation), family.jumpIf(relation.negated()));
      }
    }
    Map.of(
            Opcode.SR, Opcode.SRN,
            Opcode.SXR, Opcode.SXRN,
            Opcode.SM, Opcode.SMN,
            Opcode.ST, Opcode.STN,
            Opcode.SL, Opcode.SLN,
            Opcode.SLL, Opcode.SNL)
        .forEach(
            (jump, opposite) -> {
              OPPOSITES.put(jump, opposite);
              OPPOSITES.put(opposite, jump);
            });
  }

  private Jumps() {}

  /** The jump that is taken just when this one is not. SAA, SAT, SBIT and SW have none. */
  static Optional<Opcode> opposite(Opcode jump) {
    return Optional.ofNullable(OPPOSITES.get(jump));
  }

  /** Whether the jump holds a distance of at most 127, rather than an address. */
  static boolean isRelative(Opcode jump) {
    return jump.form().kind() != Form.Kind.JUMP_ADDRESS;
  }
}
