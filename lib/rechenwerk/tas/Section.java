package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.tr440.Memory;

/** The units of one zone of one module, which the linker moves as a whole. */
final class Section {
  /** A unit at its distance from the start of the section. */
  record Member(int offset, Unit unit) {}

  private final String name;
  private final Zone zone;
  private final List<Member> members = new ArrayList<>();
  private Alignment alignment = Alignment.EVEN;
  private int size;

  Section(String name, Zone zone) {
    this.name = name;
    this.zone = zone;
  }

  Symbol.Address add(Unit unit) {
    int offset = unit.alignment().from(size);
    if (unit.content().size() > Memory.SIZE - offset) {
      throw Layout.outOfMemory(unit.place());
    }
    if (unit.alignment() == Alignment.PAGE) {
      alignment = Alignment.PAGE;
    }
    members.add(new Member(offset, unit));
    size = offset + unit.content().size();
    return new Symbol.Address(this, offset);
  }

  /** The place of the first unit that ends beyond this many half words; there must be one. */
  Place firstBeyond(int room) {
    return members.stream()
        .filter(member -> member.offset() + member.unit().content().size() > room)
        .findFirst()
        .orElseThrow()
        .unit()
        .place();
  }

  String name() {
    return name;
  }

  Zone zone() {
    return zone;
  }

  List<Member> members() {
    return members;
  }

  Alignment alignment() {
    return alignment;
  }

  int size() {
    return size;
  }
}
