package rechenwerk.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import rechenwerk.live.BrowserToolchain;

/** The size of what a reader's browser loads for the first run of a cell. */
final class BrowserBenchmark implements Benchmark {
  private static final double MEGABYTE = 1_000_000;

  @Override
  public String tool() {
    return "browser";
  }

  @Override
  public List<Target> measure() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(BrowserToolchain.script().orElseThrow().getBytes(StandardCharsets.UTF_8));
    }
    String subject = "browser: the toolchain gzipped / its limit";
    return List.of(new Target(subject, packed.size() / MEGABYTE, 1, "MB", Target.Bound.AT_MOST, 1));
  }
}
