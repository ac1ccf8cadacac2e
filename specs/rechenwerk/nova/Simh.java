package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rechenwerk.Installed;

/** SIMH's Nova, the peer. A spec that calls it is skipped if it is not installed. */
public final class Simh {
  private static final String PROGRAM = "dgnova";
  private static final int PATIENCE_SECONDS = 120;

  private Simh() {}

  /** Runs commands on a Nova 3, in a folder with their files, and returns what is printed. */
  static String run(Path folder, String commands) throws IOException, InterruptedException {
    return obey(folder, "set cpu nova3\n" + commands);
  }

  /** What a tape types up to its HALT, on the machine that SIMH has without any setting. */
  public static String typedBy(Path folder, String tape) throws IOException, InterruptedException {
    String all = obey(folder, "load " + tape + "\nrun\n");
    assertTrue(all.contains("HALT instruction"), all);
    // The simulator's own messages come before or after, and lack the carriage return.
    return Pattern.compile("(?d)(.*)\r\n")
        .matcher(all)
        .results()
        .map(line -> line.group(1) + "\n")
        .collect(Collectors.joining());
  }

  private static String obey(Path folder, String commands)
      throws IOException, InterruptedException {
    assumeTrue(Installed.program(PROGRAM).isPresent(), "SIMH's " + PROGRAM + " is not on the PATH");
    Files.writeString(folder.resolve("script"), commands + "quit\n");
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(PROGRAM, "script")
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "SIMH has not ended");
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output, StandardCharsets.ISO_8859_1);
  }

  /** The registers and cells that {@code examine} has printed. */
  static Map<String, Integer> examined(String output) {
    Map<String, Integer> values = new HashMap<>();
    for (String line : output.lines().toList()) {
      int colon = line.indexOf(":\t");
      if (colon > 0 && !line.startsWith("Time")) {
        values.put(line.substring(0, colon), Integer.parseInt(line.substring(colon + 2), 8));
      }
    }
    return values;
  }
}
