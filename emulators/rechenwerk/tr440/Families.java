package rechenwerk.tr440;

/**
 * Hands an instruction to its family. A switch does that several times faster than a call through a
 * table of objects, which the host processor predicts badly.
 */
final class Families {
  private final Loads loads;
  private final Stores stores;
  private final Transfers transfers;
  private final Characters characters;
  private final Sums sums;
  private final Products products;
  private final FloatingPoint floatingPoint;
  private final Logic logic;
  private final IndexArithmetic indexArithmetic;
  private final Settings settings;
  private final Jumps jumps;
  private final Conditions conditions;
  private final Branches branches;
  private final Modifiers modifiers;
  private final Substitutions substitutions;
  private final Shifts shifts;
  private final Conversions conversions;
  private final Searches searches;
  private final SystemCalls systemCalls;

  Families(Machine machine, SystemCalls systemCalls) {
    this.systemCalls = systemCalls;
    loads = new Loads(machine);
    stores = new Stores(machine);
    transfers = new Transfers(machine);
    characters = new Characters(machine);
    sums = new Sums(machine);
    products = new Products(machine);
    floatingPoint = new FloatingPoint(machine);
    logic = new Logic(machine);
    indexArithmetic = new IndexArithmetic(machine);
    settings = new Settings(machine);
    jumps = new Jumps(machine);
    conditions = new Conditions(machine);
    branches = new Branches(machine);
    modifiers = new Modifiers(machine);
    substitutions = new Substitutions(machine);
    shifts = new Shifts(machine);
    conversions = new Conversions(machine);
    searches = new Searches(machine);
  }

  void execute(Section section, Opcode opcode, int address) {
    switch (section) {
      case LOADS -> loads.execute(opcode, address);
      case STORES -> stores.execute(opcode, address);
      case TRANSFERS -> transfers.execute(opcode, address);
      case CHARACTERS -> characters.execute(opcode, address);
      case SUMS -> sums.execute(opcode, address);
      case PRODUCTS -> products.execute(opcode, address);
      case FLOATING_POINT -> floatingPoint.execute(opcode, address);
      case LOGIC -> logic.execute(opcode, address);
      case INDEX_ARITHMETIC -> indexArithmetic.execute(opcode, address);
      case SETTINGS -> settings.execute(opcode, address);
      case JUMPS -> jumps.execute(opcode, address);
      case CONDITIONS -> conditions.execute(opcode, address);
      case BRANCHES -> branches.execute(opcode, address);
      case MODIFIERS -> modifiers.execute(opcode, address);
      case SUBSTITUTIONS -> substitutions.execute(opcode, address);
      case SHIFTS -> shifts.execute(opcode, address);
      case CONVERSIONS -> conversions.execute(opcode, address);
      case SEARCHES -> searches.execute(opcode, address);
      case SYSTEM -> systemCalls.execute(opcode, address);
    }
  }
}
