package rechenwerk.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A library for the browser, which Maven delivers in a jar. Its version is read from that. */
record WebJar(String name) {
  private static final String VERSION = "version=";

  /** A file of the library, by its path within the package. */
  String text(String path) {
    return read("/META-INF/resources/webjars/" + name + "/" + version() + "/" + path);
  }

  private String version() {
    return read("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")
        .lines()
        .filter(line -> line.startsWith(VERSION))
        .findFirst()
        .orElseThrow()
        .substring(VERSION.length());
  }

  private static String read(String resource) {
    try (InputStream stream = WebJar.class.getResourceAsStream(resource)) {
      byte[] bytes = Objects.requireNonNull(stream, resource).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
