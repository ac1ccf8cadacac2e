package rechenwerk.periphery;

import java.util.List;

/** GET from a file. A record is read only when a datum is wanted from it. */
final class RecordSource implements FieldSource {
  private final Records records;

  /** Null until a field is taken from the current record. */
  private List<Value> units;

  private int column;

  RecordSource(Records records) {
    this.records = records;
  }

  @Override
  public String field(Format.Data format) {
    if (units == null) {
      units = records.read();
    }
    int start = column;
    column += format.width();
    if (column > records.room()) {
      throw records.overrun();
    }
    return Units.text(units.subList(start, column));
  }

  @Override
  public void passCharacter() {
    if (column == records.room()) {
      passLine();
    }
    column++;
  }

  @Override
  public void passLine() {
    if (units == null) {
      records.pass();
    }
    units = null;
    column = 0;
  }

  @Override
  public String place() {
    return records.place();
  }
}
