package rechenwerk.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The completion scripts of the package, each where its shell looks under a prefix. */
final class Completions {
  private static final Map<String, String> FILE_OF_SHELL =
      Map.of(
          "bash", "bash-completion/completions/rechenwerk",
          "zsh", "zsh/site-functions/_rechenwerk",
          "fish", "fish/vendor_completions.d/rechenwerk.fish");

  private Completions() {}

  static void write(Path launcher, Path share) throws IOException, InterruptedException {
    for (String shell : FILE_OF_SHELL.keySet()) {
      Path file = share.resolve(FILE_OF_SHELL.get(shell));
      String script = Shell.program(launcher.toString(), "completion", shell).output();
      Files.createDirectories(file.getParent());
      Files.writeString(file, script + "\n");
    }
  }
}
