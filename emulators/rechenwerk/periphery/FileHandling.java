package rechenwerk.periphery;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;

/** CREATE and OPEN, with the rules of 4-6.2.2.1 and 4-6.2.3. */
final class FileHandling {
  private static final int TITLE_CHARACTERS = 4;

  private final Surroundings surroundings;
  private final Paper paper;
  private final Keyboard keyboard;
  private final Map<Device.Kind, Volume> volumes = new EnumMap<>(Device.Kind.class);

  FileHandling(Surroundings surroundings, Paper paper, Keyboard keyboard) {
    this.surroundings = surroundings;
    this.paper = paper;
    this.keyboard = keyboard;
  }

  void create(DataFile file, Opening opening) {
    tie(file, opening, volume -> newDataset(volume, titleOf(file, opening), opening));
  }

  void open(DataFile file, Opening opening) {
    tie(file, opening, volume -> oldDataset(volume, titleOf(file, opening), opening));
  }

  /** Keeps what the program has written to files that are still open. */
  void finish() {
    volumes.values().forEach(Volume::keepAll);
  }

  private void tie(DataFile file, Opening opening, Function<Volume, Dataset> choice) {
    file.requireClosed();
    checkNumbers(opening);
    Device device = opening.device();
    if (opening.layout() instanceof Opening.Alpha && !Capability.STORAGE.isOf(device)) {
      Capability.TEXT.require(device, directionOf(opening.use()));
      file.tie(new LineLink(file, opening, paper, keyboard));
      return;
    }
    Capability.STORAGE.require(device, directionOf(opening.use()));
    Volume volume = volumes.computeIfAbsent(device.kind(), this::mount);
    file.tie(new DatasetLink(file, opening, choice.apply(volume), volume, surroundings));
  }

  private Volume mount(Device.Kind medium) {
    Optional<DiskFolder> folder =
        surroundings
            .option(Options.DISK)
            .map(name -> new DiskFolder(surroundings.invocation(), name, medium));
    return new Volume(folder, surroundings.meter());
  }

  private static Dataset newDataset(Volume volume, String title, Opening opening) {
    Dataset.Structure structure =
        new Dataset.Structure(title, opening.use(), opening.access(), opening.layout());
    String refusal = describe(title, opening) + " exists already; OPEN it, or DELETE it first";
    return volume
        .create(structure, opening.records())
        .orElseThrow(() -> TransferFailure.error(refusal));
  }

  private Dataset oldDataset(Volume volume, String title, Opening opening) {
    Dataset dataset =
        volume
            .find(title)
            .or(() -> opening.title().isEmpty() ? volume.only() : Optional.empty())
            .orElseThrow(() -> missing(title, opening));
    Optional<String> objection = Compatibility.objection(opening, dataset);
    if (objection.isPresent()) {
      String name = describe(dataset.structure().title(), opening);
      throw TransferFailure.error("cannot open " + name + ": " + objection.get());
    }
    return dataset;
  }

  private TransferFailure missing(String title, Opening opening) {
    if (opening.title().isEmpty()) {
      return TransferFailure.error(
          "OPEN needs a TITLE unless " + opening.device().label() + " has exactly one dataset");
    }
    boolean lasting = surroundings.option(Options.DISK).isPresent();
    String advice = lasting ? "" : ", or name the folder of an earlier run with --disk";
    return TransferFailure.error(describe(title, opening) + " does not exist; CREATE it" + advice);
  }

  private static String describe(String title, Opening opening) {
    return "the dataset '" + title + "' upon " + opening.device().label();
  }

  /** Without TITLE a dataset is named after the file. */
  private static String titleOf(DataFile file, Opening opening) {
    if (opening.title().isEmpty()) {
      return Names.significant(file.name());
    }
    String title = DatasetText.withoutEndBlanks(opening.title().get());
    if (title.isEmpty() || title.codePointCount(0, title.length()) > TITLE_CHARACTERS) {
      throw TransferFailure.error(
          "a title has 1 to "
              + TITLE_CHARACTERS
              + " characters, unlike "
              + Diagnostic.quote(title));
    }
    return title;
  }

  private static void checkNumbers(Opening opening) {
    int units = opening.layout().units();
    if (units < 1 || units > Dataset.LONGEST_RECORD) {
      throw TransferFailure.error(
          "a record has 1 to " + Limits.format(Dataset.LONGEST_RECORD) + " units, not " + units);
    }
    if (opening.records().orElse(1) < 1) {
      throw TransferFailure.error("the number of records must be 1 or more");
    }
  }

  private static Device.Direction directionOf(Opening.Use use) {
    return switch (use) {
      case INPUT -> Device.Direction.IN;
      case OUTPUT -> Device.Direction.OUT;
      case UPDATE -> Device.Direction.BOTH;
    };
  }
}
