package rechenwerk.tas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sections of one module, and where ABLAGE sends the units of each standard zone. */
final class Zones {
  private record Declaration(Token name, Section section) {}

  private final Map<Zone, Section> standard = new EnumMap<>(Zone.class);
  private final Map<Zone, Section> diverted = new EnumMap<>(Zone.class);
  private final Map<String, Declaration> declared = new LinkedHashMap<>();

  void declare(Token name, Zone zone) {
    Declaration declaration = new Declaration(name, new Section(name.text(), zone));
    Declaration first = declared.putIfAbsent(name.text(), declaration);
    if (first != null) {
      throw Scope.doubled("the zone", name, first.name());
    }
  }

  Section named(Token name) {
    Declaration declaration = declared.get(name.text());
    if (declaration == null) {
      throw name.reject(
          name.quoted() + " is no zone; declare it before this with CZONE, DZONE or FZONE");
    }
    return declaration.section();
  }

  void divert(Zone zone, Section section) {
    diverted.put(zone, section);
  }

  void restore(Zone zone) {
    diverted.remove(zone);
  }

  Section current(Zone zone) {
    Section section = diverted.get(zone);
    return section != null
        ? section
        : standard.computeIfAbsent(zone, unused -> new Section(zone + "0", zone));
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>(standard.values());
    declared.values().forEach(declaration -> sections.add(declaration.section()));
    return sections;
  }
}
