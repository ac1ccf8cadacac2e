package rechenwerk.tr440;

import java.util.EnumMap;
import java.util.Map;

/** The operations of one machine, in a table that is filled as a program needs them. */
final class Operations {
  /** The bits that tell instructions of one code apart are among the first seven of 16. */
  private static final int SELECTOR_BITS = 7;

  private static final int SELECTOR_SHIFT = Form.BITS - SELECTOR_BITS;

  private final Machine machine;
  private final SystemCalls systemCalls;
  private final Map<Section, Family> families = new EnumMap<>(Section.class);
  private final Operation[] table = new Operation[InstructionSet.CODES << SELECTOR_BITS];

  Operations(Machine machine, SystemCalls systemCalls) {
    this.machine = machine;
    this.systemCalls = systemCalls;
  }

  /** What a half word is, as far as that is known before its address part is modified. */
  Operation decode(int half) {
    Operation operation = find(half);
    boolean settled = operation.settled() && !operation.opcode().form.sharesItsCode();
    return settled ? operation.withHalf(half) : Operation.unsettled(half);
  }

  /** The operation for a code and a modified address part. It is a fault if there is none. */
  Operation require(int code, int address) {
    int half = code << Form.BITS | address & Form.MASK;
    Operation operation = find(half);
    if (!operation.settled()) {
      throw new Fault(
          Stop.Reason.UNDEFINED_OPCODE, "'" + HalfWord.hex(half) + "' is no defined instruction");
    }
    return operation;
  }

  private Operation find(int half) {
    int index = half >>> SELECTOR_SHIFT;
    if (table[index] == null) {
      table[index] =
          InstructionSet.decode(half)
              .map(opcode -> Operation.of(half, opcode, familyOf(opcode)))
              .orElse(Operation.unsettled(half));
    }
    return table[index];
  }

  private Family familyOf(Opcode opcode) {
    return families.computeIfAbsent(Section.of(opcode), this::newFamily);
  }

  private Family newFamily(Section section) {
    return switch (section) {
      case LOADS -> new Loads(machine);
      case STORES -> new Stores(machine);
      case TRANSFERS -> new Transfers(machine);
      case CHARACTERS -> new Characters(machine);
      case SUMS -> new Sums(machine);
      case PRODUCTS -> new Products(machine);
      case FLOATING_POINT -> new FloatingPoint(machine);
      case LOGIC -> new Logic(machine);
      case INDEX_ARITHMETIC -> new IndexArithmetic(machine);
      case SETTINGS -> new Settings(machine);
      case JUMPS -> new Jumps(machine);
      case CONDITIONS -> new Conditions(machine);
      case BRANCHES -> new Branches(machine);
      case MODIFIERS -> new Modifiers(machine);
      case SUBSTITUTIONS -> new Substitutions(machine, this);
      case SHIFTS -> new Shifts(machine);
      case CONVERSIONS -> new Conversions(machine);
      case SEARCHES -> new Searches(machine);
      case SYSTEM -> systemCalls;
    };
  }
}
