package rechenwerk.periphery;

import java.util.List;

/** MOVE from a BASIC file (4-6.4.4). Each datum is one unit of one record, and is not converted. */
final class RecordMove implements Transfer.Input {
  private final Records records;
  private final List<Value> units;
  private int taken;

  RecordMove(Records records) {
    this.records = records;
    this.units = records.read();
  }

  /** MOVE in the other direction. */
  static void write(Records records, List<Value> data) {
    if (data.size() > records.room()) {
      throw records.overrun();
    }
    records.write(data);
  }

  @Override
  public Value read(Value.Type type) {
    if (taken == records.room()) {
      throw records.overrun();
    }
    taken++;
    Value unit = units.get(taken - 1);
    if (unit.equals(Dataset.UNWRITTEN)) {
      return Values.blank(type);
    }
    if (unit.type().kind() != type.kind()) {
      throw TransferFailure.error(
          ("unit " + taken + " in " + records.place() + " holds a " + unit.type() + " value")
              + (", and MOVE does not convert it to " + type));
    }
    if (unit instanceof Value.Text text) {
      return new Value.Text(Values.resized(text.characters(), type.length()));
    }
    return unit instanceof Value.Bits string ? Values.resized(string, type.length()) : unit;
  }

  @Override
  public void close() {}
}
