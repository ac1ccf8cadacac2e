package rechenwerk.tr440;

/** A run of the instruction table that one {@link Family} carries out. */
enum Section {
  LOADS(Opcode.B),
  STORES(Opcode.BL),
  TRANSFERS(Opcode.RT),
  CHARACTERS(Opcode.BNZ),
  SUMS(Opcode.A),
  PRODUCTS(Opcode.MLR),
  FLOATING_POINT(Opcode.GA),
  LOGIC(Opcode.VEL),
  INDEX_ARITHMETIC(Opcode.HBC),
  SETTINGS(Opcode.BA),
  JUMPS(Opcode.NULL),
  CONDITIONS(Opcode.SI0),
  BRANCHES(Opcode.SZX),
  MODIFIERS(Opcode.MF),
  SUBSTITUTIONS(Opcode.E),
  SHIFTS(Opcode.IR),
  CONVERSIONS(Opcode.VAQ),
  SEARCHES(Opcode.TLI),
  SYSTEM(Opcode.SSR);

  private final Opcode first;

  Section(Opcode first) {
    this.first = first;
  }

  static Section of(Opcode opcode) {
    Section found = LOADS;
    for (Section section : values()) {
      if (section.first.compareTo(opcode) <= 0) {
        found = section;
      }
    }
    return found;
  }
}
