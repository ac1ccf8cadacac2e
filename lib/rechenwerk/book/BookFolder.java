package rechenwerk.book;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rechenwerk.cell.Agreement;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.SourceText;
import rechenwerk.core.Workspace;
import rechenwerk.disk.DiskWorkspace;

/**
 * The folder of a book. Files are named relative to it, with slashes, so that output does not
 * depend on where the book lies. A failure is an {@link Abort} that names the file.
 *
 * @param written the folder as the user wrote it
 */
record BookFolder(Path root, String written, Encoding encoding) {
  static final String CHAPTERS = Agreement.CHAPTERS;
  static final String APPROVED = "approved";

  /** The pages, in order. */
  List<PageId> pages() {
    if (!Files.isDirectory(root.resolve(CHAPTERS))) {
      throw new Abort(Location.of(CHAPTERS), "there is no such folder; 'book init' starts a book");
    }
    List<PageId> pages =
        publishedFiles().stream().filter(BookFolder::isAsciiDoc).map(PageId::of).sorted().toList();
    if (pages.isEmpty()) {
      throw new Abort(Location.of(CHAPTERS), "the folder holds no page; add an .adoc file");
    }
    return pages;
  }

  /** The pictures and other files that go into the site as they are, relative to the chapters. */
  List<String> assets() {
    return publishedFiles().stream().filter(name -> !isAsciiDoc(name)).toList();
  }

  /** All files under a folder, relative to it and sorted; none if it does not exist. */
  List<String> filesUnder(String folder, FileVisitOption... options) {
    if (!Files.isDirectory(root.resolve(folder))) {
      return List.of();
    }
    try {
      Path start = root.resolve(folder).toRealPath();
      try (Stream<Path> walk = Files.walk(start, options)) {
        return walk.filter(Files::isRegularFile)
            .map(file -> start.relativize(file).toString().replace(File.separatorChar, '/'))
            .sorted()
            .toList();
      }
    } catch (IOException failure) {
      throw failed(folder, "read", failure);
    } catch (UncheckedIOException failure) {
      throw failed(folder, "read", failure.getCause());
    }
  }

  boolean exists(String name) {
    return Files.exists(root.resolve(name));
  }

  /** Reads a text file, which must lie within the folder even when links are followed. */
  SourceText read(String name, Encoding fileEncoding) {
    try {
      requireInside(name);
      return SourceText.read(
          new LineReader(name, new DiskWorkspace(root).open(name), fileEncoding));
    } catch (IOException failure) {
      throw failed(name, "read", failure);
    }
  }

  void write(String name, String content) {
    write(name, content.getBytes(StandardCharsets.UTF_8));
  }

  void write(String name, byte[] content) {
    try {
      Files.createDirectories(root.resolve(name).toAbsolutePath().getParent());
      Workspace.Draft draft = new DiskWorkspace(root).create(name);
      try {
        draft.stream().write(content);
        draft.commit();
      } finally {
        draft.discard();
      }
    } catch (IOException failure) {
      throw failed(name, "written", failure);
    }
  }

  /** Reads a file, which must lie within the folder even when links are followed. */
  byte[] bytes(String name) {
    try {
      requireInside(name);
      return Files.readAllBytes(root.resolve(name));
    } catch (IOException failure) {
      throw failed(name, "copied", failure);
    }
  }

  /** Deletes a file, or a folder with all that is in it. Links are not followed. */
  void delete(String name) {
    if (!Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> walk = Files.walk(root.resolve(name))) {
      for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException failure) {
      throw failed(name, "deleted", failure);
    }
  }

  /** Replaces a generated folder. {@code fill} works on another one, whose name it is given. */
  void regenerate(String name, Consumer<String> fill) {
    String fresh = name + ".new";
    delete(fresh);
    try {
      Files.createDirectories(root.resolve(fresh));
      fill.accept(fresh);
      delete(name);
      Files.move(root.resolve(fresh), root.resolve(name));
    } catch (IOException failure) {
      throw failed(name, "written", failure);
    } finally {
      delete(fresh);
    }
  }

  /** A file's name as the user would type it. */
  String shown(String name) {
    return Path.of(written).resolve(name).normalize().toString();
  }

  /** The diagnostic with its file named as the user would type it. */
  Diagnostic shown(Diagnostic diagnostic) {
    Location place = diagnostic.location();
    Location shown = new Location(shown(place.file()), place.line(), place.column());
    return new Diagnostic(diagnostic.severity(), shown, diagnostic.message(), diagnostic.excerpt());
  }

  static boolean isAsciiDoc(String name) {
    return name.endsWith(PageId.EXTENSION);
  }

  private List<String> publishedFiles() {
    return filesUnder(CHAPTERS, FileVisitOption.FOLLOW_LINKS).stream()
        .filter(name -> !name.matches("(.*/)?[_.].*"))
        .toList();
  }

  private void requireInside(String name) throws IOException {
    if (!root.resolve(name).toRealPath().startsWith(root.toRealPath())) {
      throw new IOException("it lies outside the book's folder");
    }
  }

  private static Abort failed(String name, String action, IOException failure) {
    return new Abort(
        Location.of(name), DiskWorkspace.reason(failure) + ", so it cannot be " + action);
  }
}
