package rechenwerk.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import rechenwerk.core.Meter;
import rechenwerk.tas.Assembly;

/** The objects (Montageobjekte) of a job, and the choice of those that make up a program. */
final class ObjectLibrary {
  private final Meter meter;
  private final Shelf<Assembly> objects =
      new Shelf<>("object", "UEBERSETZE makes one with SPRACHE=TAS and MO=");

  /** For the name of a module, that of the last object with such a module. */
  private final Map<String, String> homes = new HashMap<>();

  /** The other name of the object that was last made without one. */
  private String mainName = Name.MAIN_PROGRAM;

  ObjectLibrary(Meter meter) {
    this.meter = meter;
  }

  /** An object without a name is the main program, and also has that of its first module. */
  void replace(Name name, Supplier<Optional<Assembly>> work) {
    Optional<Assembly> made = objects.replace(name.orMainProgram(), work);
    if (made.isPresent()) {
      List<String> modules = made.get().names();
      String home = name.is(Name.STANDARD) ? modules.get(0) : name.text();
      objects.replace(home, () -> made);
      modules.forEach(module -> homes.put(module, home));
      mainName = name.orMainProgram().equals(Name.MAIN_PROGRAM) ? home : mainName;
    }
  }

  /** The name that a program takes from its first object. */
  String nameOf(Name object) {
    return object.is(Name.STANDARD) ? mainName : object.text();
  }

  /** The objects that are named, and then those that they import from. */
  Map<String, Assembly> gather(List<Name> names) {
    Map<String, Assembly> parts = new LinkedHashMap<>();
    for (Name name : names) {
      boolean isStandardFrame = name.is(Assembly.FRAME) && !objects.has(Assembly.FRAME);
      if (!isStandardFrame) {
        parts.put(name.orMainProgram(), objects.get(name));
      }
    }
    if (parts.isEmpty()) {
      throw names.get(0).fault("the standard frame is no program; name an object of the job");
    }
    addImported(parts, names.get(0).place());
    parts.values().forEach(part -> meter.spend(part.size()));
    return parts;
  }

  private void addImported(Map<String, Assembly> parts, CommandText.Place place) {
    Set<String> modules = new HashSet<>();
    parts.values().forEach(part -> modules.addAll(part.names()));
    Deque<Assembly> open = new ArrayDeque<>(parts.values());
    while (!open.isEmpty()) {
      for (String module : open.remove().needs()) {
        // SPEC names an object (II 4.2), so that comes before a segment of the same name.
        String home = objects.has(module) ? module : homes.getOrDefault(module, module);
        boolean wanted = objects.has(module) || !modules.contains(module);
        if (wanted && !parts.containsKey(home) && objects.has(home)) {
          Assembly part = objects.get(new Name(home, place));
          parts.put(home, part);
          modules.addAll(part.names());
          open.add(part);
        }
      }
    }
  }
}
