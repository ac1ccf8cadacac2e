package rechenwerk.pearl;

import java.util.List;

/**
 * What the system part says about a name.
 *
 * @param wires one for each element
 */
record Endpoint(Token name, boolean array, List<Wire> wires) {
  /** The signals, in the order of SIG(1) to SIG(3). Erlangen numbers them the other way. */
  enum Signal {
    OVERFLOW,
    ENDFILE,
    ERROR
  }

  /**
   * The path to one element.
   *
   * @param channel the path's name, which is the same for all who share the channel
   * @param number the index of the device, as in SIG(2); otherwise 0
   */
  record Wire(
      Hardware device,
      Connection.Direction direction,
      String channel,
      int number,
      int firstBit,
      int bits) {}

  Shape shape() {
    Sort sort = wires.get(0).device().kind().sort();
    return new Shape(sort, Type.UNKNOWN, array ? List.of(wires.size()) : List.of(), true);
  }

  /** The value of an interrupt is the number of its input. */
  Symbol symbol() {
    boolean interrupt = shape().sort() == Sort.INTERRUPT;
    List<Constant> value = interrupt ? List.of(Constant.fixed(wires.get(0).number())) : List.of();
    return new Symbol.Datum(name, shape(), Symbol.Home.GLOBAL, value);
  }

  Signal signal() {
    Wire wire = wires.get(0);
    Signal[] signals = Signal.values();
    return signals[
        wire.device() == Hardware.SIG ? wire.number() - 1 : signals.length - wire.number()];
  }
}
