package rechenwerk.live;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files among the classes of Rechenwerk and of its libraries. */
final class ClassPath {
  private ClassPath() {}

  static Optional<byte[]> find(String name) {
    try (InputStream stream = ClassPath.class.getResourceAsStream("/" + name)) {
      return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Optional<String> findText(String name) {
    return find(name).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  static String text(String name) {
    return findText(name).orElseThrow();
  }

  /** The names of all files in Rechenwerk's own jar, or in the folder that stands for it. */
  static List<String> ownFiles() throws IOException {
    String location =
        ClassPath.class.getProtectionDomain().getCodeSource().getLocation().toString();
    Path own = Path.of(URI.create(location));
    if (Files.isDirectory(own)) {
      return filesUnder(own);
    }
    try (FileSystem jar = FileSystems.newFileSystem(own)) {
      return filesUnder(jar.getPath("/"));
    }
  }

  private static List<String> filesUnder(Path root) throws IOException {
    try (Stream<Path> walk = Files.walk(root)) {
      return walk.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
  }
}
