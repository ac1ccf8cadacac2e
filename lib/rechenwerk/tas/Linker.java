package rechenwerk.tas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Diagnostics;
import rechenwerk.tas.Image.Area;
import rechenwerk.tas.Image.Fragment;
import rechenwerk.tas.Setting.Kind;
import rechenwerk.tr440.Word;

/** Joins modules that were assembled without errors into an {@link Image} (Montierer). */
final class Linker {
  /** With this in register U, the next SU raises an alarm. */
  private static final int FULL_STACK = IndexAllocation.CELLS - 2;

  private final List<ObjectModule> modules;
  private final Map<String, ObjectModule> aliases;
  private final Diagnostics diagnostics;
  private final Map<String, ObjectModule> byName = new HashMap<>();
  private final Map<Kind, Setting> settings = new EnumMap<>(Kind.class);
  private final Map<Section, String> owners = new LinkedHashMap<>();
  private final Set<String> ambiguous = new HashSet<>();
  private final Set<ObjectModule> aliased = Collections.newSetFromMap(new IdentityHashMap<>());
  private ObjectModule main;

  /**
   * There must be at least one module. An import may also name one by an alias, and then another
   * module may have the same name.
   */
  Linker(List<ObjectModule> modules, Map<String, ObjectModule> aliases, Diagnostics diagnostics) {
    this.aliases = aliases;
    this.modules = modules;
    this.diagnostics = diagnostics;
    this.main = modules.get(0);
    aliased.addAll(aliases.values());
  }

  /** The image, unless an error has been reported by then. */
  Optional<Image> link(boolean needsStart) {
    modules.forEach(this::enter);
    byName.putAll(aliases);
    ambiguous.removeAll(aliases.keySet());
    modules.forEach(this::checkImports);
    boolean resolved = !diagnostics.hasErrors();
    if (needsStart && !settings.containsKey(Kind.START)) {
      String advice = "name its first instruction with START, in PS440 as */START LABEL/*";
      diagnostics.add(main.name().place().cite("the program has no start; " + advice));
    }
    try {
      return resolved
          ? Optional.of(build()).filter(image -> !diagnostics.hasErrors())
          : Optional.empty();
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
      return Optional.empty();
    }
  }

  private void enter(ObjectModule module) {
    ObjectModule first = byName.putIfAbsent(module.name().text(), module);
    if (first != null && aliased.contains(first) && aliased.contains(module)) {
      ambiguous.add(module.name().text());
    } else if (first != null) {
      diagnostics.add(Scope.doubled("the module", module.name(), first.name()).diagnostic());
    }
    module.sections().forEach(section -> owners.put(section, module.name().text()));
    for (Setting setting : module.settings()) {
      Setting earlier = settings.putIfAbsent(setting.kind(), setting);
      if (earlier != null) {
        String message = setting.kind() + " is already given at " + earlier.place().location();
        diagnostics.add(setting.place().error(message + "; a program has only one"));
      } else if (setting.kind() == Kind.START) {
        main = module;
      }
    }
  }

  private void checkImports(ObjectModule module) {
    Set<Place> unknownModules = new HashSet<>();
    for (Symbol.External external : module.imports()) {
      Token source = external.module();
      boolean isAmbiguous = ambiguous.contains(source.text());
      if (!isAmbiguous && byName.containsKey(source.text())) {
        checkEntry(external.name(), source);
      } else if (unknownModules.add(source.place())) {
        String message =
            isAmbiguous
                ? "several objects begin with " + source.quoted() + "; name one as its MO= does"
                : "there is no module " + source.quoted() + "; add the file that holds it";
        diagnostics.add(source.place().error(message));
      }
    }
  }

  private void checkEntry(Token name, Token sourceName) {
    Symbol entry = byName.get(sourceName.text()).entries().get(name.text());
    String subject = "the module " + sourceName.quoted();
    if (entry == null) {
      String advice = "; check the name, or list it there in EINGG (ENTRY in PS440)";
      diagnostics.add(name.place().error(subject + " has no entry " + name.quoted() + advice));
    } else if (entry instanceof Symbol.External) {
      String advice = " itself; name the module that defines it";
      diagnostics.add(name.place().error(subject + " imports " + name.quoted() + advice));
    }
  }

  private Image build() {
    Optional<Symbol> indexArea =
        settings.containsKey(Kind.XBASIS) ? Optional.empty() : Optional.of(reserveIndexArea());
    Layout layout = new Layout(List.copyOf(owners.keySet()));
    Addresses addresses = new Addresses(byName, layout, new IndexAllocation(modules));
    Encoder encoder = new Encoder(addresses);
    List<Area> areas = new ArrayList<>();
    owners.keySet().forEach(section -> areas.add(area(section, layout.baseOf(section), encoder)));
    Map<Kind, Long> values = new EnumMap<>(Kind.class);
    indexArea.ifPresent(area -> values.put(Kind.XBASIS, addresses.of(area).number()));
    values.put(Kind.UNTPR, (long) Math.min(addresses.cells().end(), FULL_STACK));
    values.put(Kind.VORBES, Word.of(Word.TEXT, 0));
    for (Setting setting : settings.values()) {
      Rejection.reporting(
          diagnostics, () -> values.put(setting.kind(), valueOf(setting, addresses)));
    }
    return new Image(main.name(), areas, values, addresses);
  }

  private Symbol reserveIndexArea() {
    Section section = new Section("index cells", Zone.V);
    owners.put(section, Area.LOADER);
    Content cells = new Content.Storage(IndexAllocation.CELLS);
    return section.add(new Unit(main.name().place(), Zone.V, Alignment.EVEN, cells));
  }

  private Area area(Section section, int base, Encoder encoder) {
    List<Fragment> fragments = new ArrayList<>();
    for (Section.Member member : section.members()) {
      int address = base + member.offset();
      Unit unit = member.unit();
      Rejection.reporting(
          diagnostics,
          () -> {
            Content content = encoder.complete(unit.content(), section.zone(), address);
            fragments.add(new Fragment(address, unit.place(), content));
          });
    }
    return new Area(owners.get(section), section, base, fragments);
  }

  private static long valueOf(Setting setting, Addresses addresses) {
    Expression expression = setting.value();
    Kind kind = setting.kind();
    if (expression.summands().stream().anyMatch(part -> part.term() instanceof Expression.Here)) {
      throw expression.reject(kind + " has no address to count from; use a label");
    }
    Addresses.Value value = addresses.of(expression, 0);
    if (kind.isAddress() && !value.isAddress()) {
      throw expression.reject(kind + " needs an address; use a label");
    }
    if (value.number() < 0 || value.number() > kind.largest()) {
      throw expression.reject(kind + " takes 0 to " + kind.largest() + ", not " + value.number());
    }
    return value.number();
  }
}
