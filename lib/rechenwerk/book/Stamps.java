package rechenwerk.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Files of a book as they were when something was made from them, to tell when that is stale. */
final class Stamps {
  /** The key tells a file from one that was moved into its place. */
  private record Stamp(FileTime modified, long size, String key) {}

  private final BookFolder folder;
  private final Map<String, Optional<Stamp>> noted = new HashMap<>();

  Stamps(BookFolder folder) {
    this.folder = folder;
  }

  /** Call this before reading the file, which need not exist, so that no change slips between. */
  void note(String file) {
    noted.computeIfAbsent(file, this::stampOf);
  }

  boolean areCurrent() {
    return noted.keySet().stream().allMatch(file -> noted.get(file).equals(stampOf(file)));
  }

  private Optional<Stamp> stampOf(String file) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(folder.root().resolve(file), BasicFileAttributes.class);
      return Optional.of(
          new Stamp(found.lastModifiedTime(), found.size(), String.valueOf(found.fileKey())));
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }
}
