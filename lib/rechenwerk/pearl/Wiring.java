package rechenwerk.pearl;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import rechenwerk.pearl.SystemChecker.SystemPart;

/** The system parts of all modules of a run. Their names are global (1-1.2.3). */
final class Wiring {
  private final Map<String, Endpoint> endpoints = new HashMap<>();

  /** Adds a module's names. If another module has one too, they must mean the same. */
  void add(SystemPart part, Findings findings) {
    for (Endpoint endpoint : part.endpoints().values()) {
      Token name = endpoint.name();
      Endpoint earlier = endpoints.putIfAbsent(name.key(), endpoint);
      if (earlier != null
          && !(earlier.wires().equals(endpoint.wires()) && earlier.array() == endpoint.array())) {
        findings.report(
            name, DeviceProblem.OTHER_CONNECTION, name, earlier.name().position().where());
      }
    }
  }

  Optional<Endpoint> find(Token name) {
    return Optional.ofNullable(endpoints.get(name.key()));
  }
}
