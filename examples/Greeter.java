//JAVA 17+

import java.nio.charset.StandardCharsets;
import java.util.List;
import rechenwerk.Tools;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Outcome;
import rechenwerk.core.Tool;

/**
 * Runs STAGE 2 on a deck in memory, through the jar of the package: {@code jbang --cp
 * build/dist/lib/rechenwerk.jar examples/Greeter.java WORLD}.
 */
public final class Greeter {
  private static final String MACROS =
      """
      $?$!0 (+-*/)
      HI ?$
      HELLO !10$
      $$
      """;

  private Greeter() {}

  /** Greets each argument. */
  public static void main(String[] names) {
    StringBuilder deck = new StringBuilder(MACROS);
    for (String name : names) {
      deck.append("HI ").append(name).append("$\n");
    }
    MemoryWorkspace files = new MemoryWorkspace();
    files.put("deck.s2", deck.toString().getBytes(StandardCharsets.UTF_8));

    Tool stage2 = Tools.language("stage2").orElseThrow();
    Host host = new Host(files, System.in, System.out, System.err, Budget.CELL);
    Outcome outcome = host.run(stage2, List.of("deck.s2"));
    System.exit(outcome.status().code());
  }
}
