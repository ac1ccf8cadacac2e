package rechenwerk.periphery;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** One data word of a process device, whose bits the endpoints on it share (7-2). */
final class Channel {
  private final Map<Wires, Quantity> inputs = new LinkedHashMap<>();
  private final Set<Quantity> followers = new LinkedHashSet<>();

  /** What the program has sent. */
  private int word;

  /** The quantity behind an input, which the first line that names it brings into being. */
  Quantity quantityOf(Wires wires, Function<Wires, Quantity> maker) {
    return inputs.computeIfAbsent(wires, maker);
  }

  /** Notes a quantity whose rate depends on this channel. */
  void addFollower(Quantity quantity) {
    followers.add(quantity);
  }

  /** Whether the script gives any of these wires a value. */
  boolean isScripted(Wires wires) {
    return inputs.keySet().stream().anyMatch(other -> overlap(wires, other));
  }

  int lastSent(Wires wires) {
    return wires.extract(word);
  }

  void send(Wires wires, int number, long now) {
    for (Quantity follower : followers) {
      follower.advanceTo(now);
    }
    word = wires.insert(word, number);
  }

  /** The endpoint's own quantity; or else what other endpoints put on its wires. */
  int read(Wires wires, long now) {
    if (inputs.containsKey(wires)) {
      return inputs.get(wires).read(now);
    }
    int present = word;
    for (Map.Entry<Wires, Quantity> input : inputs.entrySet()) {
      if (overlap(wires, input.getKey())) {
        present = input.getKey().insert(present, input.getValue().read(now));
      }
    }
    return wires.extract(present);
  }

  private static boolean overlap(Wires one, Wires other) {
    int allOnes = -1;
    return other.extract(one.insert(0, allOnes)) != 0;
  }
}
