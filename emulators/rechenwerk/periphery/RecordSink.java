package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.List;

/** PUT to a file. A record is written when it is complete, and replaces the old one wholly. */
final class RecordSink implements FieldSink {
  private final Records records;
  private final List<Value> units = new ArrayList<>();

  RecordSink(Records records) {
    this.records = records;
  }

  @Override
  public void field(String characters) {
    units.addAll(Units.of(characters));
    if (units.size() > records.room()) {
      throw records.overrun();
    }
  }

  @Override
  public void control(Format.Control control) {
    switch (control) {
      case X -> addBlank();
      case SKIP -> endRecord();
      case PAGE -> {
        end();
        records.feedPage();
      }
    }
  }

  @Override
  public void end() {
    if (!units.isEmpty()) {
      endRecord();
    }
  }

  /** Unlike a field, X goes on to the next record if need be (4-6.3.3.2). */
  private void addBlank() {
    if (units.size() == records.room()) {
      endRecord();
    }
    field(" ");
  }

  private void endRecord() {
    records.write(List.copyOf(units));
    units.clear();
  }
}
