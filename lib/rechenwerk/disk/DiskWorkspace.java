package rechenwerk.disk;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rechenwerk.core.Workspace;

/** The files on disk, with names resolved against one folder. */
public final class DiskWorkspace implements Workspace {
  private final Path folder;

  /** A workspace in which relative names start at the folder. */
  public DiskWorkspace(Path folder) {
    this.folder = folder;
  }

  /** Why a file operation failed, in words for the user. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (failure instanceof FileSystemLoopException) {
      return "a link in it goes in a circle";
    }
    if (failure instanceof FileSystemException detailed && detailed.getReason() != null) {
      return detailed.getReason().toLowerCase(Locale.ROOT);
    }
    return failure.getMessage();
  }

  @Override
  public boolean exists(String name) {
    try {
      return !Files.notExists(resolve(name));
    } catch (IOException invalidName) {
      // Opening it will say what is wrong.
      return true;
    }
  }

  @Override
  public InputStream open(String name) throws IOException {
    Path file = resolve(name);
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (!Files.isReadable(file)) {
      throw new IOException(Files.exists(file) ? "permission is denied" : "there is no such file");
    }
    return new FileInputStream(file.toFile());
  }

  @Override
  public Draft create(String name) throws IOException {
    Path file = resolve(name);
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try {
      return new DiskDraft(file);
    } catch (IOException failure) {
      throw new IOException(reason(failure), failure);
    }
  }

  @Override
  public void delete(String name) throws IOException {
    Path file = resolve(name);
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new IOException(reason(failure), failure);
    }
  }

  @Override
  public void makeFolder(String name) throws IOException {
    Path wanted = resolve(name);
    try {
      if (!Files.isDirectory(wanted)) {
        Files.createDirectories(wanted);
      }
    } catch (IOException failure) {
      throw new IOException(reason(failure), failure);
    }
  }

  @Override
  public List<String> list(String name) throws IOException {
    if (!exists(name)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(resolve(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException failure) {
      throw new IOException(reason(failure), failure);
    }
  }

  @Override
  public boolean sameFile(String name, String other) {
    try {
      Path file = resolve(name);
      if (Files.exists(file)) {
        return Files.isRegularFile(file) && Files.isSameFile(file, resolve(other));
      }
      return file.toAbsolutePath().normalize().equals(resolve(other).toAbsolutePath().normalize());
    } catch (IOException otherIsMissing) {
      return false;
    }
  }

  private Path resolve(String name) throws IOException {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException invalid) {
      throw new IOException("the name is not valid here; for umlauts, use a UTF-8 locale", invalid);
    }
  }
}
