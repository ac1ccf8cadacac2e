package rechenwerk.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** Reads the files in the jars of libraries. Versions are asked of them, and not repeated here. */
final class Libraries {
  private Libraries() {}

  /** A file of a library for the browser, by its path within the npm package. */
  static String webFile(String library, String path) {
    String description = "/META-INF/maven/org.webjars.npm/" + library + "/pom.properties";
    String version = property(description, "version");
    return text("/META-INF/resources/webjars/" + library + "/" + version + "/" + path);
  }

  static String property(String file, String name) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text(file)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Objects.requireNonNull(properties.getProperty(name), name);
  }

  private static String text(String file) {
    try (InputStream stream = Libraries.class.getResourceAsStream(file)) {
      byte[] bytes = Objects.requireNonNull(stream, file).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
