package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import rechenwerk.periphery.Device;
import rechenwerk.process.Mode;

/** A variable, constant, array or thing of the system, with all that its lines say. */
final class Space implements Symbol {
  /** So many elements in a row with one value, or with one label. */
  record Stretch(int count, Literal value, String label) {}

  private final String name;
  private final CimicLine line;
  private final Mode mode;
  private final Storage storage;
  private final OptionalInt elements;
  private final List<Stretch> values = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private List<Integer> bounds;

  /** A space that is an array if it has a number of elements. */
  Space(String name, CimicLine line, Mode mode, Storage storage, OptionalInt elements) {
    this.name = name;
    this.line = line;
    this.mode = mode;
    this.storage = storage;
    this.elements = elements;
    this.bounds = elements.stream().boxed().toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public CimicLine line() {
    return line;
  }

  Mode mode() {
    return mode;
  }

  Storage storage() {
    return storage;
  }

  boolean isArray() {
    return elements.isPresent();
  }

  int count() {
    return elements.orElse(1);
  }

  int cells() {
    return count() * mode.size();
  }

  /** Whether each activation or call has its own. */
  boolean isInFrame() {
    return storage.isParameter() || storage == Storage.LOCAL || storage == Storage.ARG;
  }

  /** Empty if it was given none. Neighbours with one value are joined, so lists can be compared. */
  List<Stretch> values() {
    return values;
  }

  void append(Stretch stretch) {
    int count = stretch.count();
    if (!values.isEmpty()) {
      Stretch last = values.get(values.size() - 1);
      if (last.value().equals(stretch.value()) && last.label().equals(stretch.label())) {
        count += values.remove(values.size() - 1).count();
      }
    }
    values.add(new Stretch(count, stretch.value(), stretch.label()));
  }

  /** What its CONNECT lines say. */
  List<Device> devices() {
    return devices;
  }

  void setBounds(List<Integer> given) {
    bounds = given;
  }

  /** All that must agree when modules share it (1-1.2.2). */
  String attributes() {
    String shape = bounds.stream().map(String::valueOf).collect(Collectors.joining(","));
    return storage + " " + mode + (shape.isEmpty() ? "" : " array (" + shape + ")");
  }
}
