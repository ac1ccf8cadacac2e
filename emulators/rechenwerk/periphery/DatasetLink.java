package rechenwerk.periphery;

import java.util.List;

/** A file that is open on a dataset, with its record pointer (4-6.2.4.3.2, 4-6.2.4.3.4). */
final class DatasetLink implements Link {
  private final DataFile file;
  private final Opening opening;
  private final Dataset dataset;
  private final Volume volume;
  private final Surroundings surroundings;
  private final int room;

  /** The record with which the next statement begins, counted from 1. */
  private long pointer = 1;

  DatasetLink(
      DataFile file, Opening opening, Dataset dataset, Volume volume, Surroundings surroundings) {
    this.file = file;
    this.opening = opening;
    this.dataset = dataset;
    this.volume = volume;
    this.surroundings = surroundings;
    this.room = opening.layout().units();
    dataset.attachFile();
  }

  @Override
  public Opening opening() {
    return opening;
  }

  @Override
  public Records access(Position position) {
    Statement statement = new Statement();
    if (position instanceof Position.Absolute absolute) {
      moveTo(absolute.number());
    } else if (position instanceof Position.Relative relative) {
      moveTo(pointer + relative.records());
    }
    return statement;
  }

  /** The pointer fixes a length that was still open (4-6.2.2.2.1). */
  @Override
  public void close() {
    dataset.detachFile();
    if (!dataset.hasFixedLength()) {
      int before = dataset.size();
      volume.fixLength(dataset, (pointer - 1) * room);
      if (dataset.size() < before) {
        surroundings.warn(
            ("CLOSE " + file.name() + " has cut off the records from " + pointer + " on, where")
                + " the record pointer stood; to keep them, give CREATE the number of records");
      }
    }
    volume.keep(dataset);
  }

  /** The dataset goes only with its last file (4-6.2.3). */
  @Override
  public void delete() {
    dataset.detachFile();
    if (!dataset.hasOpenFiles()) {
      volume.delete(dataset);
    }
  }

  @Override
  public void abandon() {
    dataset.detachFile();
  }

  private void moveTo(long record) {
    if (record < 1) {
      throw TransferFailure.error(noRecord(record) + "; the first is 1");
    }
    if (record > writable()) {
      throw pastTheEnd(record, writable());
    }
    pointer = record;
  }

  private long readable() {
    return Math.min(dataset.size() / room, opening.records().orElse(Integer.MAX_VALUE));
  }

  private long writable() {
    return dataset.hasFixedLength() ? readable() : opening.records().orElse(Integer.MAX_VALUE);
  }

  private TransferFailure pastTheEnd(long record, long count) {
    return TransferFailure.endOfFile(noRecord(record) + "; it has " + count);
  }

  private String noRecord(long record) {
    return "the file " + file.name() + " has no record " + record;
  }

  private final class Statement implements Records {
    /** Where the pointer goes if the dataset ends: to the last record that was transferred. */
    private long fallback = pointer;

    @Override
    public int room() {
      return room;
    }

    @Override
    public List<Value> read() {
      requireRecord(readable());
      List<Value> units = dataset.read((int) start(), room);
      fallback = pointer++;
      return units;
    }

    @Override
    public void write(List<Value> units) {
      requireRecord(writable());
      try {
        volume.write(dataset, start(), room, units);
      } catch (TransferFailure deviceIsFull) {
        pointer = fallback;
        throw deviceIsFull;
      }
      fallback = pointer++;
    }

    @Override
    public void pass() {
      pointer += pointer <= readable() ? 1 : 0;
    }

    @Override
    public void feedPage() {
      throw FieldRules.noPages();
    }

    @Override
    public String place() {
      return "record " + fallback + " of " + file.name();
    }

    @Override
    public TransferFailure overrun() {
      return file.overrun(opening.layout());
    }

    private long start() {
      return (pointer - 1) * room;
    }

    private void requireRecord(long count) {
      file.requireTiedTo(DatasetLink.this);
      surroundings.meter().spend(room);
      if (pointer > count) {
        TransferFailure failure = pastTheEnd(pointer, count);
        pointer = fallback;
        throw failure;
      }
    }
  }
}
