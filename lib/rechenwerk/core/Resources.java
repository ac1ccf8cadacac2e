package rechenwerk.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The text files that are shipped among the classes. They are all read here, so a build for the
 * browser has only to name them to TeaVM.
 */
public final class Resources {
  private Resources() {}

  /** A file by its path under {@code lib/rechenwerk/}. */
  public static String text(String path) {
    try (InputStream stream = Resources.class.getResourceAsStream("/rechenwerk/" + path)) {
      return new String(
          Objects.requireNonNull(stream, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
