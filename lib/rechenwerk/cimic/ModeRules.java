package rechenwerk.cimic;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.process.Mode;
import rechenwerk.process.Mode.Kind;
import rechenwerk.process.Opcode;

/** What each instruction needs in the accumulator, and what it leaves there (PEARL 3-2, 4-2.1). */
final class ModeRules {
  private static final Set<Kind> NUMBERS = EnumSet.of(Kind.INT, Kind.REAL, Kind.BIT);
  private static final Set<Kind> SECONDS = EnumSet.of(Kind.INT, Kind.REAL, Kind.CLO, Kind.DUR);

  private record Mixture(Opcode opcode, Mode held, Mode operand) {}

  /** The operations whose operands or result differ in mode. */
  private static final Map<Mixture, Mode> MIXTURES =
      Map.of(
          new Mixture(Opcode.ADD, Mode.CLO, Mode.DUR), Mode.CLO,
          new Mixture(Opcode.ADD, Mode.DUR, Mode.CLO), Mode.CLO,
          new Mixture(Opcode.SUB, Mode.CLO, Mode.DUR), Mode.CLO,
          new Mixture(Opcode.SUB, Mode.CLO, Mode.CLO), Mode.DUR,
          new Mixture(Opcode.MPY, Mode.DUR, Mode.INT), Mode.DUR,
          new Mixture(Opcode.MPY, Mode.INT, Mode.DUR), Mode.DUR,
          new Mixture(Opcode.DIV, Mode.DUR, Mode.INT), Mode.DUR);

  private ModeRules() {}

  static boolean converts(Mode from, Mode to) {
    List<Kind> both = List.of(from.kind(), to.kind());
    return from.kind() == to.kind() || NUMBERS.containsAll(both) || SECONDS.containsAll(both);
  }

  /** The mode after an instruction other than CALL; empty if it cannot work on what is held. */
  static Optional<Mode> after(Order order, Mode held) {
    Mode mode = order.mode();
    boolean same = held.equals(mode);
    return switch (order.opcode()) {
      case LOAD, NOW -> Optional.of(mode);
      case STORE, STN -> when(held.equals(order.converted()), mode);
      case ADD, SUB, MPY, DIV, EXP -> arithmetic(order, held);
      case ADAX, ABS, NEG, NOT, AND, OR, EXOR, CHECK, SQRT, SIN, COS, TAN, ATAN, LN, EXPE ->
          when(same, mode);
      case SHIFT, FBIT -> when(held.is(Kind.BIT), held);
      case RBIT, LBIT -> when(held.is(Kind.BIT), new Mode(Kind.BIT, 1));
      case LCHAR -> when(held.is(Kind.CHAR), new Mode(Kind.CHAR, 1));
      case CONC -> joined(held, mode);
      case CMP -> when(same, Mode.OUTCOME);
      case JEQ, JNE, JGT, JGE, JLE, JLT -> when(held.is(Kind.OUTCOME), held);
      case RETURN -> when(same || mode.is(Kind.NOTHING), held);
      case DATUM -> when(same || !order.reference().equals(Reference.NONE), held);
      case EFORM -> when(held.is(Kind.REAL), held);
      case FFORM -> when(held.is(Kind.INT), held);
      case FTEXT -> when(held.is(Kind.CHAR), held);
      case FCLO -> when(held.is(Kind.CLO), held);
      case FDUR -> when(held.is(Kind.DUR), held);
      default -> Optional.of(held);
    };
  }

  /** Why an instruction cannot work on what is held. */
  static String complaint(Order order, Mode held) {
    String instruction = order.opcode() + (order.mode().is(Kind.NOTHING) ? "" : " " + order.mode());
    if (order.opcode() == Opcode.CONC && held.is(order.mode().kind())) {
      return instruction + " makes " + held + " longer than " + held.longest();
    }
    String content =
        switch (held.kind()) {
          case NOTHING -> "nothing that is the same on every path; LOAD a value first";
          case OUTCOME -> "the outcome of CMP; LOAD a value first";
          default -> held.toString();
        };
    return instruction + " cannot work on the accumulator, which holds " + content;
  }

  private static Optional<Mode> arithmetic(Order order, Mode held) {
    Mode mixed = MIXTURES.get(new Mixture(order.opcode(), held, order.mode()));
    boolean squaresTime = order.opcode() == Opcode.MPY && held.is(Kind.DUR);
    boolean plain = held.equals(order.mode()) && !held.is(Kind.CLO) && !squaresTime;
    return Optional.ofNullable(mixed).or(() -> when(plain, held));
  }

  private static Optional<Mode> joined(Mode held, Mode appended) {
    Mode both = new Mode(held.kind(), held.length() + appended.length());
    return when(held.is(appended.kind()) && both.length() <= both.longest(), both);
  }

  private static Optional<Mode> when(boolean allowed, Mode result) {
    return allowed ? Optional.of(result) : Optional.empty();
  }
}
