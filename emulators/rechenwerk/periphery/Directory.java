package rechenwerk.periphery;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;

/** The program's devices and interrupts, as a plant script names them. */
final class Directory {
  private static final int MOST_SUGGESTED = 8;

  private final Map<String, Device> devices = new LinkedHashMap<>();
  private final Map<String, String> interrupts = new LinkedHashMap<>();
  private final Map<Role, String> choices = new EnumMap<>(Role.class);

  /** What a line needs a device for. */
  enum Role {
    INPUT("a process input", Capability.PROCESS, Device.Direction.IN),
    OUTPUT("a process output", Capability.PROCESS, Device.Direction.OUT),
    SCREEN("a screen with a track ball", Capability.GRAPHICS, Device.Direction.IN);

    private final String description;
    private final Capability capability;
    private final Device.Direction direction;

    Role(String description, Capability capability, Device.Direction direction) {
      this.description = description;
      this.capability = capability;
      this.direction = direction;
    }

    private boolean suits(Device device) {
      return capability.isOf(device) && Capability.flows(device, direction);
    }
  }

  Directory(List<Device> deviceList, List<String> interruptNames) {
    deviceList.forEach(device -> devices.put(Names.significant(device.label()), device));
    interruptNames.forEach(name -> interrupts.put(Names.significant(name), name));
  }

  /** Takes the name of an interrupt, and gives the program's spelling of it. */
  String interrupt(ScriptLine line) {
    String name = line.take("the name of an interrupt");
    String found = interrupts.get(Names.significant(name));
    if (found == null) {
      throw line.mistake(isNot(name, "an interrupt") + listed(interrupts.values().stream()));
    }
    return found;
  }

  /** Takes the name of a device. */
  Device device(ScriptLine line, Role role) {
    String name = line.take("the name of " + role.description);
    Device found = devices.get(Names.significant(name));
    if (found == null || !role.suits(found)) {
      throw line.mistake(isNot(name, role.description) + choices.computeIfAbsent(role, this::list));
    }
    return found;
  }

  private String list(Role role) {
    return listed(devices.values().stream().filter(role::suits).map(Device::label));
  }

  private static String isNot(String name, String description) {
    return Diagnostic.quote(name) + " is not " + description + " of the program, which has ";
  }

  private static String listed(Stream<String> names) {
    List<String> some = names.limit(MOST_SUGGESTED + 1L).toList();
    if (some.size() > MOST_SUGGESTED) {
      return String.join(", ", some.subList(0, MOST_SUGGESTED)) + " and more";
    }
    return some.isEmpty() ? "none" : String.join(", ", some);
  }
}
