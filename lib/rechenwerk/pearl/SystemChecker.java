package rechenwerk.pearl;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import rechenwerk.pearl.Connection.Indexed;
import rechenwerk.pearl.Connection.Range;
import rechenwerk.pearl.Endpoint.Wire;

/** Checks a system part (chapter 7), and finds what each of its names stands for. */
final class SystemChecker {
  private static final Range SINGLE = new Range(1, 1, 1);

  private final Findings findings;
  private final Outlets outlets;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Set<String> interrupts = new HashSet<>();
  private final Set<String> faulty = new HashSet<>();
  private final Set<Hardware> seen = EnumSet.noneOf(Hardware.class);
  private Optional<Hardware> previous = Optional.empty();
  private boolean mixed;

  /**
   * A checked system part.
   *
   * @param endpoints by the significant characters of their names
   * @param faulty names whose statements have errors
   */
  record SystemPart(Map<String, Endpoint> endpoints, Set<String> faulty) {}

  /** A name whose elements may come from several statements. */
  private record Draft(Indexed first, SortedMap<Integer, Wire> elements) {}

  private SystemChecker(Findings findings) {
    this.findings = findings;
    this.outlets = new Outlets(findings);
  }

  static SystemPart check(ModuleText module, Findings findings) {
    SystemChecker checker = new SystemChecker(findings);
    module.faultyNames().forEach(checker::distrust);
    module.connections().forEach(checker::connect);
    return new SystemPart(checker.endpoints(), checker.faulty);
  }

  private void distrust(Token name) {
    faulty.add(name.key());
    outlets.distrustTree();
  }

  private void connect(Connection connection) {
    Indexed target = connection.target().name();
    try {
      List<Integer> elements = target.index().orElse(SINGLE).numbers();
      List<Wire> wires = outlets.wires(connection, elements.size());
      connection.outlets().forEach(outlet -> survey(outlet.device().name()));
      if (wires.size() != elements.size()) {
        throw findings.reject(
            target.name(), DeviceProblem.WIRE_COUNT, target.name(), elements.size(), wires.size());
      }
      for (int index = 0; index < wires.size(); index++) {
        if (connection.target() instanceof Connection.Named endpoint) {
          name(target, elements.get(index), plugged(endpoint, wires.get(index)));
        } else {
          attach(target, elements.get(index), wires.get(index));
        }
      }
    } catch (Rejection reported) {
      distrust(target.name());
    }
  }

  /** Warns of a device that is out of place. */
  private void survey(Token name) {
    Hardware device = outlets.device(name);
    if (device.site() == Hardware.Site.UNLISTED) {
      if (seen.add(device)) {
        findings.report(name, Liberty.UNLISTED_DEVICE, name);
      }
      return;
    }
    if (previous.isPresent() && previous.get().site() != device.site() && !mixed) {
      mixed = true;
      findings.report(name, Liberty.TWO_MACHINES, name, previous.get());
    } else if (previous.isPresent() && previous.get().rank() > device.rank() && !mixed) {
      findings.report(name, Liberty.DEVICE_ORDER, name, previous.get());
    }
    previous = Optional.of(device);
  }

  private void attach(Indexed target, int number, Wire wire) {
    Token name = target.name();
    if (wire.device().subdevice().filter(below -> name.is(below.name())).isEmpty()) {
      throw findings.reject(name, DeviceProblem.NO_SUBDEVICE, name, wire.device());
    }
    if (target.index().isEmpty()) {
      throw findings.reject(name, DeviceProblem.NEEDS_NUMBER, name);
    }
    outlets.attach(name, number, wire);
  }

  /** The wire with the device that is plugged into it, if it comes from a multiplexer. */
  private Wire plugged(Connection.Named endpoint, Wire wire) {
    boolean hub = wire.device().kind() == Hardware.Kind.HUB;
    if (!hub && endpoint.device().isEmpty()) {
      return wire;
    }
    Optional<Hardware> device = endpoint.device().map(outlets::device);
    if (!hub || device.filter(each -> each.lastChannel() == 1 && !each.isNumbered()).isEmpty()) {
      throw findings.reject(endpoint.name().name(), DeviceProblem.PLUG);
    }
    outlets.checkDirection(endpoint.device().get(), device.get(), wire.direction());
    String channel = wire.channel() + "." + device.get();
    return new Wire(device.get(), wire.direction(), channel, 0, 1, Type.MOST_BITS);
  }

  private void name(Indexed target, int element, Wire wire) {
    Token name = target.name();
    checkEvent(target, wire);
    Draft draft = drafts.computeIfAbsent(name.key(), key -> new Draft(target, new TreeMap<>()));
    Token earlier = draft.first().name();
    if (!earlier.text().equals(name.text())) {
      throw findings.reject(
          name, NameProblem.COLLISION, name, earlier, earlier.position().lineNumber());
    }
    boolean array = target.index().isPresent();
    if (array != draft.first().index().isPresent()
        || draft.elements().putIfAbsent(element, wire) != null) {
      throw findings.reject(name, DeviceProblem.CONNECTED_TWICE, name);
    }
  }

  private void checkEvent(Indexed target, Wire wire) {
    Token name = target.name();
    Hardware.Kind kind = wire.device().kind();
    if (kind == Hardware.Kind.HUB) {
      throw findings.reject(name, DeviceProblem.PLUG);
    }
    if (kind.sort() != Sort.DEVICE && target.index().isPresent()) {
      throw findings.reject(name, NameProblem.NO_ARRAY, kind.sort());
    }
    boolean known = wire.number() >= 1 && wire.number() <= Endpoint.Signal.values().length;
    if (kind == Hardware.Kind.SIGNAL && !known) {
      throw findings.reject(name, DeviceProblem.SIGNAL_NUMBER, wire.channel());
    }
    if (kind == Hardware.Kind.INTERRUPT && !interrupts.add(wire.channel())) {
      throw findings.reject(name, DeviceProblem.CONNECTED_TWICE, wire.channel());
    }
  }

  private Map<String, Endpoint> endpoints() {
    Map<String, Endpoint> endpoints = new LinkedHashMap<>();
    for (Draft draft : drafts.values()) {
      Token name = draft.first().name();
      SortedMap<Integer, Wire> elements = draft.elements();
      if (faulty.contains(name.key())) {
        continue;
      }
      if (elements.firstKey() == 1 && elements.lastKey() == elements.size()) {
        boolean array = draft.first().index().isPresent();
        endpoints.put(name.key(), new Endpoint(name, array, List.copyOf(elements.values())));
      } else {
        findings.report(name, DeviceProblem.GAP, name);
        faulty.add(name.key());
      }
    }
    return endpoints;
  }
}
