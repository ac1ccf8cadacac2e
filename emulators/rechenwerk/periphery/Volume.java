package rechenwerk.periphery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import rechenwerk.core.Limits;
import rechenwerk.core.Meter;

/** The datasets of the disk, or of the tape. One from an earlier run is read when it is needed. */
final class Volume {
  private final Optional<DiskFolder> folder;
  private final Meter meter;
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();
  private long unitsUsed;

  Volume(Optional<DiskFolder> folder, Meter meter) {
    this.folder = folder;
    this.meter = meter;
  }

  Optional<Dataset> find(String title) {
    if (!datasets.containsKey(title)) {
      folder.flatMap(files -> files.load(title)).ifPresent(this::add);
    }
    return Optional.ofNullable(datasets.get(title));
  }

  /** The one dataset that there is, which OPEN finds without a title (4-6.2.2.1.2). */
  Optional<Dataset> only() {
    if (folder.isPresent() && datasets.size() < 2) {
      folder.get().loadOthers(datasets.keySet(), 2).forEach(this::add);
    }
    return datasets.size() == 1 ? datasets.values().stream().findFirst() : Optional.empty();
  }

  /** A new dataset, or nothing if its title is taken. */
  Optional<Dataset> create(Dataset.Structure structure, OptionalInt records) {
    folder.ifPresent(DiskFolder::prepare);
    if (find(structure.title()).isPresent()) {
      return Optional.empty();
    }
    Dataset dataset = new Dataset(structure);
    if (records.isPresent()) {
      fixLength(dataset, (long) records.getAsInt() * structure.layout().units());
    }
    datasets.put(structure.title(), dataset);
    return Optional.of(dataset);
  }

  /** Gives the dataset its final length: as many whole records as these units need. */
  void fixLength(Dataset dataset, long units) {
    long size = dataset.wholeRecords(units);
    claim(size - dataset.size());
    dataset.fixLength((int) size);
  }

  /** Writes one record of a file, which may lengthen a dataset whose length is still open. */
  void write(Dataset dataset, long start, int count, List<Value> units) {
    long size = dataset.wholeRecords(start + count);
    if (size > dataset.size()) {
      claim(size - dataset.size());
      dataset.grow((int) size);
    }
    dataset.write((int) start, count, units);
  }

  /** Brings the dataset's file in the folder up to date. */
  void keep(Dataset dataset) {
    if (dataset.isChanged() && folder.isPresent()) {
      meter.spend(dataset.size());
      folder.get().keep(dataset);
      dataset.markKept();
    }
  }

  /** Keeps the datasets that the program has not closed, with all their records. */
  void keepAll() {
    datasets.values().forEach(this::keep);
  }

  void delete(Dataset dataset) {
    folder.ifPresent(files -> files.delete(dataset));
    datasets.remove(dataset.structure().title());
    unitsUsed -= dataset.size();
  }

  private void add(Dataset dataset) {
    claim(dataset.size());
    datasets.put(dataset.structure().title(), dataset);
  }

  private void claim(long units) {
    if (unitsUsed + units > Dataset.CAPACITY) {
      String capacity = Limits.format(Dataset.CAPACITY);
      throw TransferFailure.error(
          "the device is full: its datasets hold at most " + capacity + " characters or values");
    }
    meter.spend(Math.max(0, units));
    unitsUsed += units;
  }
}
