package rechenwerk.periphery;

import java.util.List;

/** An ALPHA file on a reader, punch, printer or console (4-6.2.4.1). Each record is a line. */
final class LineLink implements Link, Records {
  private final DataFile file;
  private final Opening opening;
  private final FieldSink sink;
  private final Keyboard keyboard;
  private long transferred;

  LineLink(DataFile file, Opening opening, Paper paper, Keyboard keyboard) {
    this.file = file;
    this.opening = opening;
    this.sink = paper.sinkFor(opening.device());
    this.keyboard = keyboard;
  }

  @Override
  public Opening opening() {
    return opening;
  }

  @Override
  public Records access(Position position) {
    if (!(position instanceof Position.Next)) {
      throw TransferFailure.error(
          "POS and ADV need a disk or a tape, but " + file.name() + " is upon " + deviceName());
    }
    return this;
  }

  /** Lines that have been read or printed need no keeping. */
  @Override
  public void close() {}

  @Override
  public void delete() {}

  @Override
  public void abandon() {}

  @Override
  public int room() {
    return opening.layout().units();
  }

  @Override
  public List<Value> read() {
    count();
    String line = keyboard.wholeLine().orElseThrow(this::ended);
    if (line.codePointCount(0, line.length()) > room()) {
      throw TransferFailure.error(place() + " has more than " + room() + " characters");
    }
    return Units.of(Values.resized(line, room()));
  }

  @Override
  public void write(List<Value> units) {
    count();
    sink.field(Units.text(units));
    sink.control(Format.Control.SKIP);
  }

  @Override
  public void pass() {
    transferred++;
    keyboard.wholeLine();
  }

  @Override
  public void feedPage() {
    sink.control(Format.Control.PAGE);
  }

  @Override
  public String place() {
    return "record " + transferred + " of " + file.name();
  }

  @Override
  public TransferFailure overrun() {
    return file.overrun(opening.layout());
  }

  private void count() {
    if (opening.records().isPresent() && transferred >= opening.records().getAsInt()) {
      throw ended();
    }
    transferred++;
  }

  private TransferFailure ended() {
    return TransferFailure.endOfFile(
        "the file " + file.name() + " upon " + deviceName() + " has no more records");
  }

  private String deviceName() {
    return opening.device().label();
  }
}
