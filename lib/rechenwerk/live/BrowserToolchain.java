package rechenwerk.live;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import rechenwerk.core.Abort;

/**
 * The languages for the browser, as one script. A page opened from a disk may load a script, but
 * may fetch nothing, so the WebAssembly module is a string within it.
 */
public final class BrowserToolchain {
  /** Where the package holds the script, among the classes. */
  private static final String PACKAGED = "rechenwerk/live/toolchain.js";

  private static final String SCRIPT =
      """
      // Rechenwerk, compiled by TeaVM (https://teavm.org), and with parts of TeaVM's library.
      // TeaVM is under the Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0
      globalThis.rechenwerkToolchain = %s;
      """;

  /** What {@code runner.js} expects; the module is gzipped and in Base64. */
  private record Content(String runtime, String module, Map<String, String> texts) {}

  private static Optional<String> known = Optional.empty();

  private BrowserToolchain() {}

  /** Writes the script to its place under the folder that is named, for the package's jar. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0], PACKAGED);
    Files.createDirectories(file.getParent());
    Files.writeString(file, script().orElseThrow());
  }

  /** The script; empty if the engine is used without the package {@code web}. */
  public static synchronized Optional<String> script() {
    if (known.isEmpty()) {
      known = ClassPath.findText(PACKAGED).or(BrowserToolchain::cachedOrCompiled);
    }
    return known;
  }

  private static Optional<String> cachedOrCompiled() {
    if (ClassPath.find(TeaVmCompiler.ENTRY.replace('.', '/') + ".class").isEmpty()) {
      return Optional.empty();
    }
    Path cache = cacheFolder();
    try {
      Ingredients ingredients = new Ingredients();
      Path file = Files.createDirectories(cache).resolve(ingredients.digest() + ".js");
      if (!Files.exists(file)) {
        String script = compile(ingredients, cache);
        Path draft = Files.writeString(Files.createTempFile(cache, "toolchain", ".new"), script);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
      return Optional.of(Files.readString(file));
    } catch (IOException failure) {
      throw new Abort(
          "the browser's toolchain cannot be kept in "
              + cache
              + "; set XDG_CACHE_HOME to a folder that you may write");
    }
  }

  private static String compile(Ingredients ingredients, Path folder) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(TeaVmCompiler.compile(folder));
    }
    String module = Base64.getEncoder().encodeToString(packed.toByteArray());
    Content content = new Content(TeaVmCompiler.runtime(), module, ingredients.texts());
    return SCRIPT.formatted(new Gson().toJson(content));
  }

  private static Path cacheFolder() {
    String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path caches =
        chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(chosen);
    return caches.resolve("rechenwerk");
  }
}
