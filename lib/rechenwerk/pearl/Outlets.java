package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Limits;
import rechenwerk.pearl.Connection.Bits;
import rechenwerk.pearl.Connection.Direction;
import rechenwerk.pearl.Connection.Outlet;
import rechenwerk.pearl.Connection.Range;
import rechenwerk.pearl.Endpoint.Wire;

/** Works out the wires that the left side of a statement of the system part stands for (7-5). */
final class Outlets {
  private static final int MOST_WIRES = 1_000;

  private final Findings findings;

  /** The wire that leads to each crate and station, by a name such as CRT(2). */
  private final Map<String, Wire> subdevices = new HashMap<>();

  private boolean treeIsFaulty;

  Outlets(Findings findings) {
    this.findings = findings;
  }

  /** From now on, a crate or station that is missing may be the fault of an earlier error. */
  void distrustTree() {
    treeIsFaulty = true;
  }

  Hardware device(Token name) {
    return Hardware.named(name)
        .orElseThrow(() -> findings.reject(name, DeviceProblem.UNKNOWN_DEVICE, name));
  }

  void attach(Token subdevice, int number, Wire wire) {
    String name = subdevice + "(" + number + ")";
    if (subdevices.putIfAbsent(name, wire) != null) {
      throw findings.reject(subdevice, DeviceProblem.CONNECTED_TWICE, name);
    }
  }

  /**
   * The wires of a statement. A range of bits counts each start, or, if that gives too many, each
   * group that fits below its upper end, as example 7 of 7-7.3.3 needs.
   */
  List<Wire> wires(Connection connection, int wanted) {
    List<Wire> wires = wires(connection, false);
    if (wires.size() > wanted && wires(connection, true).size() == wanted) {
      wires = wires(connection, true);
    }
    for (Wire wire : wires) {
      checkBits(connection.outlets().get(0).device().name(), wire);
    }
    return wires;
  }

  private List<Wire> wires(Connection connection, boolean fitted) {
    List<Wire> wires = new ArrayList<>();
    for (Outlet outlet : connection.outlets()) {
      Token name = outlet.device().name();
      Hardware device = device(name);
      checkForm(outlet, device, connection);
      List<String> channels = channels(outlet, device);
      Bits bits = outlet.bits().orElse(new Bits(new Range(1, 1, 1), device.bits()));
      int lastStart =
          bits.starts().last() - (fitted && bits.starts().size() > 1 ? bits.width() - 1 : 0);
      Range numbers = outlet.device().index().orElse(new Range(0, 0, 1));
      if (wires.size() + (long) numbers.size() * channels.size() * bits.starts().size()
          > MOST_WIRES) {
        throw findings.reject(name, DeviceProblem.TOO_MANY_WIRES, Limits.format(MOST_WIRES));
      }
      for (int number : numbers.numbers()) {
        String path = path(outlet, device, number, connection.direction());
        for (String channel : channels) {
          for (int first = bits.starts().first();
              first <= lastStart;
              first += bits.starts().step()) {
            wires.add(
                new Wire(
                    device, connection.direction(), path + channel, number, first, bits.width()));
          }
        }
      }
    }
    return wires;
  }

  private void checkForm(Outlet outlet, Hardware device, Connection connection) {
    Token name = outlet.device().name();
    checkDirection(name, device, connection.direction());
    if (device.isNumbered() != outlet.device().index().isPresent()) {
      throw findings.reject(
          name, device.isNumbered() ? DeviceProblem.NEEDS_NUMBER : DeviceProblem.NO_NUMBER, name);
    }
    if (outlet.bits().isPresent() && !device.kind().takesMove()) {
      throw findings.reject(name, DeviceProblem.NO_BITS, name);
    }
    if (outlet.register().isPresent() && device != Hardware.CRT) {
      throw findings.reject(outlet.register().get(), DeviceProblem.REGISTER);
    }
  }

  void checkDirection(Token name, Hardware device, Direction direction) {
    if (!device.direction().includes(direction)) {
      throw findings.reject(name, DeviceProblem.DEVICE_DIRECTION, name, device.direction().arrow());
    }
  }

  private List<String> channels(Outlet outlet, Hardware device) {
    Token name = outlet.device().name();
    if (outlet.register().isPresent()) {
      return List.of("*" + outlet.register().get());
    }
    if (outlet.channels().isEmpty()) {
      if (device.lastChannel() > 1 && device != Hardware.CAMC) {
        throw findings.reject(name, DeviceProblem.NEEDS_CHANNEL, name);
      }
      return List.of("");
    }
    List<Integer> numbers = outlet.channels().get().numbers();
    numbers.stream()
        .filter(number -> number < device.firstChannel() || number > device.lastChannel())
        .findFirst()
        .ifPresent(
            number ->
                findings.report(
                    name,
                    Liberty.CHANNEL,
                    name,
                    number,
                    device.firstChannel(),
                    device.lastChannel()));
    return numbers.stream().map(number -> "*" + number).toList();
  }

  /** The way from the computer to a device, such as CAMC*2*5 for a station. */
  private String path(Outlet outlet, Hardware device, int number, Direction direction) {
    Token name = outlet.device().name();
    String numbered = device + "(" + number + ")";
    if (!device.isSubdevice()) {
      return device.isNumbered() ? numbered : device.name();
    }
    Wire feed = subdevices.get(numbered);
    if (feed == null) {
      throw treeIsFaulty
          ? new Rejection()
          : findings.reject(name, DeviceProblem.DETACHED, numbered);
    }
    if (!feed.direction().includes(direction)) {
      throw findings.reject(
          name, DeviceProblem.DEVICE_DIRECTION, numbered, feed.direction().arrow());
    }
    return feed.channel();
  }

  private void checkBits(Token at, Wire wire) {
    int lastBit = wire.firstBit() + wire.bits() - 1;
    if (wire.firstBit() < 1 || lastBit > Type.MOST_BITS) {
      throw findings.reject(at, DeviceProblem.BIT_RANGE, wire.firstBit(), lastBit);
    }
    if (lastBit > wire.device().bits()) {
      findings.report(at, Liberty.BITS, wire.device(), wire.device().bits());
    }
  }
}
