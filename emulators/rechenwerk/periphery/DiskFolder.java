package rechenwerk.periphery;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rechenwerk.core.Abort;
import rechenwerk.core.Encoding;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.OutputFile;
import rechenwerk.core.Workspace;

/** The folder of {@code --disk}, in which the datasets of one disk or tape last between runs. */
final class DiskFolder {
  private static final String EXTENSION = ".dataset";

  private final Invocation invocation;
  private final Workspace workspace;
  private final String folder;
  private final String prefix;

  DiskFolder(Invocation invocation, String folder, Device.Kind medium) {
    this.invocation = invocation;
    this.workspace = invocation.workspace();
    this.folder = folder;
    this.prefix = medium.name().toLowerCase(Locale.ROOT) + "-";
  }

  /** The dataset of this title, if the folder has it. */
  Optional<Dataset> load(String title) {
    String file = fileOf(title);
    return workspace.exists(workspace.inFolder(folder, file))
        ? Optional.of(loadFile(file))
        : Optional.empty();
  }

  /** The folder's datasets other than the ones named, but no more than {@code most}. */
  List<Dataset> loadOthers(Set<String> titles, int most) {
    Set<String> known = titles.stream().map(this::fileOf).collect(Collectors.toSet());
    try {
      return workspace.list(folder).stream()
          .filter(file -> file.startsWith(prefix) && file.endsWith(EXTENSION))
          .filter(file -> !known.contains(file))
          .limit(most)
          .map(this::loadFile)
          .toList();
    } catch (IOException failure) {
      throw new Abort(Location.of(folder), "cannot read the folder: " + failure.getMessage());
    }
  }

  /** Makes the folder, so that a wrong name shows before any work is lost. */
  void prepare() {
    try {
      workspace.makeFolder(folder);
    } catch (IOException failure) {
      throw new Abort(Location.of(folder), "cannot make the folder: " + failure.getMessage());
    }
  }

  /** Replaces the dataset's file in one move. */
  void keep(Dataset dataset) {
    OutputFile file = invocation.create(pathOf(dataset));
    DatasetText.write(dataset, file.text());
    file.commit();
    // The name is free again for the next CLOSE.
    file.discard();
  }

  void delete(Dataset dataset) {
    String path = pathOf(dataset);
    try {
      workspace.delete(path);
    } catch (IOException failure) {
      throw new Abort(Location.of(path), "cannot delete the file: " + failure.getMessage());
    }
  }

  private Dataset loadFile(String file) {
    String path = workspace.inFolder(folder, file);
    try (LineReader reader = new LineReader(path, workspace.open(path), Encoding.UTF_8)) {
      Dataset dataset = new DatasetParser(path, reader).parse();
      String expected = fileOf(dataset.structure().title());
      if (!expected.equals(file)) {
        throw DatasetParser.damaged(Location.of(path), "its title belongs to " + expected);
      }
      return dataset;
    } catch (IOException failure) {
      throw new Abort(Location.of(path), "cannot read the file: " + failure.getMessage());
    }
  }

  private String pathOf(Dataset dataset) {
    return workspace.inFolder(folder, fileOf(dataset.structure().title()));
  }

  /** Only capitals and digits stand for themselves, so no two titles meet on any file system. */
  private String fileOf(String title) {
    StringBuilder file = new StringBuilder(prefix);
    for (int character : title.codePoints().toArray()) {
      if (character >= 'A' && character <= 'Z' || character >= '0' && character <= '9') {
        file.appendCodePoint(character);
      } else {
        file.append('_').append(Integer.toHexString(character)).append('_');
      }
    }
    return file.append(EXTENSION).toString();
  }
}
