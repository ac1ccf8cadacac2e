package rechenwerk.codegen;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import rechenwerk.Tools;
import rechenwerk.Transcript;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Tool;

/** One run of {@code pearl} for a target, with the files that it kept. */
record Chain(Transcript transcript, MemoryWorkspace files) {
  /** The machines that are reached through STAGE 2. */
  static final List<String> SMALL_TARGETS = List.of("nova", "mincal");

  private static final String FRAME =
      """
      MODULE PROBE; SYSTEM; ZD -> LP: ; PROBLEM; DECLARE LP VAL DEVICE GLOBAL;
      SHOW: PROCEDURE (N) REENTRANT DECLARE N VAL FIXED; PUT LP EDIT (N) (F(6), SKIP); END;
      MAIN: TASK
      %s
      END; MODEND;
      """;

  /** Runs whole modules, or the body of a task, which finds a printer LP and a procedure SHOW. */
  static Chain run(String target, String text, String... options) {
    MemoryWorkspace files = new MemoryWorkspace();
    List<String> words = new ArrayList<>(List.of("run", "-", "--target", target, "--keep", "."));
    words.addAll(List.of(options));
    return new Chain(Transcript.of(tool("pearl"), files, framed(text), words), files);
  }

  static String framed(String text) {
    return text.startsWith("MODULE ") ? text : FRAME.formatted(text);
  }

  /** Runs another tool on the kept files. */
  Transcript byHand(String tool, String... words) {
    return Transcript.of(tool(tool), files, "", List.of(words));
  }

  private static Tool tool(String name) {
    return Tools.language(name).orElseThrow();
  }

  byte[] bytes(String file) {
    return files.written().get(file);
  }

  String text(String file) {
    return new String(bytes(file), StandardCharsets.UTF_8);
  }

  /** The output, the exit status, and the line of each error. */
  String behaviour() {
    List<Integer> lines =
        transcript.outcome().diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(error -> error.location().line())
            .toList();
    return transcript.out() + "exit " + transcript.exit() + ", errors in the lines " + lines;
  }
}
