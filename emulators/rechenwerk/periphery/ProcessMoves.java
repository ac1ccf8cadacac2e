package rechenwerk.periphery;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** MOVE between the program and digital, analog and CAMAC endpoints (4-6.4.2, 4-6.4.3). */
final class ProcessMoves {
  private final Plant plant;
  private final ProcessLog log;
  private final Surroundings surroundings;
  private final Set<Device> everRead = new HashSet<>();
  private final Set<String> warnedOf = new HashSet<>();

  ProcessMoves(Plant plant, ProcessLog log, Surroundings surroundings) {
    this.plant = plant;
    this.log = log;
    this.surroundings = surroundings;
  }

  /** Sends all data, or none if one of them does not fit. */
  void send(List<Device> endpoints, List<Value> data, List<String> options) {
    if (data.isEmpty()) {
      endpoints.forEach(endpoint -> command(endpoint, options));
      return;
    }
    int[] numbers = new int[data.size()];
    for (int index = 0; index < numbers.length; index++) {
      Device endpoint = endpointFor(endpoints, index, Device.Direction.OUT);
      numbers[index] = new Wires(endpoint).encode(data.get(index));
    }
    for (int index = 0; index < numbers.length; index++) {
      Device endpoint = endpointFor(endpoints, index, Device.Direction.OUT);
      plant.channelOf(endpoint).send(new Wires(endpoint), numbers[index], surroundings.now());
      log.sent(endpoint, data.get(index), numbers[index], options);
    }
  }

  Transfer.Input receive(List<Device> endpoints, List<String> options) {
    return new Transfer.Input() {
      private int taken;

      @Override
      public Value read(Value.Type type) {
        return readOne(endpointFor(endpoints, taken++, Device.Direction.IN), type, options);
      }

      @Override
      public void close() {}
    };
  }

  private Value readOne(Device endpoint, Value.Type type, List<String> options) {
    Wires wires = new Wires(endpoint);
    Channel channel = plant.channelOf(endpoint);
    if (endpoint.direction() == Device.Direction.IN
        && everRead.add(endpoint)
        && !channel.isScripted(wires)
        && warnedOf.add(endpoint.name())) {
      surroundings.warn(
          endpoint.label() + " reads 0; give it a value with SET in a --plant script");
    }
    int number = channel.read(wires, surroundings.now());
    Value value = wires.decode(number, type);
    log.received(endpoint, value, number, options);
    return value;
  }

  private void command(Device endpoint, List<String> options) {
    if (endpoint.kind() != Device.Kind.CAMAC) {
      throw TransferFailure.error(
          "MOVE without data is a CAMAC command, and " + endpoint.label() + " is not in a crate");
    }
    log.commanded(endpoint, options);
  }

  /** A single endpoint takes all data in turn, and an array one datum for each element. */
  private static Device endpointFor(List<Device> endpoints, int datum, Device.Direction direction) {
    if (endpoints.size() > 1 && datum >= endpoints.size()) {
      throw TransferFailure.error(
          endpoints.get(0).name()
              + " has "
              + endpoints.size()
              + " elements, but there are more data");
    }
    Device endpoint = endpoints.get(endpoints.size() == 1 ? 0 : datum);
    Capability.PROCESS.require(endpoint, direction);
    return endpoint;
  }
}
