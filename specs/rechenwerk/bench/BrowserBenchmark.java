package rechenwerk.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import rechenwerk.live.BrowserToolchain;

/** The size of what a reader's browser loads for the first run of a cell, and TeaVM's time. */
final class BrowserBenchmark implements Benchmark {
  private static final double MEGABYTE = 1_000_000;

  private final Path folder;

  BrowserBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "browser";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    // A new folder is an empty cache.
    Path work = Files.createTempDirectory(folder, "browser").toAbsolutePath();
    double seconds = compilation(work).runOnce();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(work.resolve("rechenwerk/live/toolchain.js"), gzip);
    }
    String subject =
        String.format(
            Locale.ROOT,
            "The browser's toolchain, which TeaVM compiles in %.1f s, gzipped / its limit",
            seconds);
    return List.of(new Target(subject, packed.size() / MEGABYTE, 1, "MB", Target.Bound.AT_MOST, 1));
  }

  private static Job compilation(Path work) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new Job(
        List.of(java, "-cp", classes, BrowserToolchain.class.getName(), work.toString()),
        Map.of("XDG_CACHE_HOME", work.toString()),
        work.resolve("compile.out"));
  }
}
