package rechenwerk.tas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Diagnostics;
import rechenwerk.tas.Expression.Reference;
import rechenwerk.tas.Names.Label;

/** Collects a module, from its first SEGM to ENDE, and gives each label its address. */
final class ModuleBuilder {
  private final Token name;
  private final Names names;
  private final Zones zones = new Zones();
  private final LiteralPool literals = new LiteralPool();
  private final List<Label> forNextUnit = new ArrayList<>();
  private final List<Label> forNextInstruction = new ArrayList<>();
  private final List<Symbol.IndexCells> indexCells = new ArrayList<>();
  private final List<Reference> entries = new ArrayList<>();
  private final List<Symbol.External> imports = new ArrayList<>();
  private final List<Setting> settings = new ArrayList<>();

  ModuleBuilder(Token name, Diagnostics diagnostics) {
    this.name = name;
    this.names = new Names(diagnostics);
  }

  Names names() {
    return names;
  }

  Zones zones() {
    return zones;
  }

  LiteralPool literals() {
    return literals;
  }

  void label(Token label, boolean global) {
    forNextUnit.add(names.label(label, global));
  }

  /** Takes back the label before a directive, which names a segment or a zone. */
  Token takeLabel(Token directive) {
    if (forNextUnit.isEmpty()) {
      throw directive.reject(directive.text() + " needs a name; write NAME.= before it");
    }
    return forNextUnit.remove(forNextUnit.size() - 1).name();
  }

  void beginSegment(Token segment) {
    labelNextInstruction();
    names.beginSegment();
    forNextInstruction.add(names.label(segment, true));
  }

  /** The labels wait for their instruction, since ABLAGE may yet send it to another zone. */
  void labelNextInstruction() {
    forNextInstruction.addAll(forNextUnit);
    forNextUnit.clear();
  }

  void place(Unit unit) {
    Section section = zones.current(unit.zone());
    Symbol.Address address = section.add(unit);
    // An instruction that ABLAGE has sent among the data is not where control goes on.
    if (unit.zone() == Zone.B && section.zone() == Zone.B) {
      bind(forNextInstruction, address);
    }
    bind(forNextUnit, address);
  }

  void declare(Label label, Symbol.IndexCells cells) {
    indexCells.add(cells);
    names.define(label, cells);
  }

  void offer(Token entry) {
    entries.add(names.use(entry));
  }

  void require(Symbol.External external) {
    names.defineImport(external);
    imports.add(external);
  }

  void set(Setting setting) {
    settings.add(setting);
  }

  ObjectModule finish(Place end) {
    labelNextInstruction();
    if (!forNextInstruction.isEmpty()) {
      if (zones.current(Zone.B).zone() != Zone.B) {
        zones.restore(Zone.B);
      }
      place(new Unit(end, Zone.B, Alignment.ANY, new Content.Storage(0)));
    }
    names.reportUndefined();
    List<Section> sections = new ArrayList<>(List.of(literals.section()));
    sections.addAll(zones.sections());
    sections.removeIf(section -> section.members().isEmpty());
    for (Section section : sections) {
      if (section.zone() == Zone.B) {
        section.add(new Unit(end, Zone.B, Alignment.ANY, EndOfCode.GUARD));
      }
    }
    Map<String, Symbol> offered = new HashMap<>();
    for (Reference entry : entries) {
      entry.symbol().ifPresent(symbol -> offered.put(entry.name().text(), symbol));
    }
    return new ObjectModule(name, sections, indexCells, offered, imports, settings);
  }

  private void bind(List<Label> labels, Symbol.Address address) {
    labels.forEach(label -> names.define(label, address));
    labels.clear();
  }
}
