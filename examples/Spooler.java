//JAVA 17+
//SOURCES ../lib/rechenwerk/core/*.java ../lib/rechenwerk/syntab/*.java
//COMPILE_OPTIONS -encoding UTF-8

import java.util.LinkedHashMap;
import java.util.Map;
import rechenwerk.syntab.Activation;
import rechenwerk.syntab.CommandLanguage;
import rechenwerk.syntab.CommandSystem;

/**
 * A print queue with one command language for guests and one for operators, as section 6 of Rupp's
 * report suggests. Each argument is a command: {@code jbang examples/Spooler.java 'PRINT A B' LOGIN
 * 'CANCEL A' LIST}.
 */
public final class Spooler {
  private static final int PRINT = 1;
  private static final int LIST = 2;
  private static final int LOGIN = 3;
  private static final int CANCEL = 4;

  private static final String GUEST =
      """
      command 1 PRINT/1
        syntax [file]
        file   WORT
        copies ZAHL default 1 locked
      command 2 LIST/1
      command 3 LOGIN/2
      """;

  private static final String OPERATOR =
      """
      command 1 PRINT/1
        syntax <copies> [file]
        file   WORT
        copies ZAHL default 1 after COPIES/1=
      command 2 LIST/1
      command 4 CANCEL/1
        syntax [file]
        file   WORT
      """;

  private final Map<String, Integer> queue = new LinkedHashMap<>();
  private final CommandSystem system = new CommandSystem(CommandLanguage.compile(GUEST));

  private Spooler() {
    system
        .on(PRINT, call -> queue.put(call.text("file"), call.number("copies")))
        .on(LIST, call -> System.out.println(queue))
        .on(LOGIN, call -> system.use(CommandLanguage.compile(OPERATOR)))
        .on(CANCEL, this::cancel);
  }

  /** Carries out the commands, and says why any is refused. */
  public static void main(String[] commands) {
    Spooler spooler = new Spooler();
    for (String command : commands) {
      spooler
          .system
          .execute(command)
          .map(refusal -> command + ": column " + refusal.column() + ": " + refusal.message())
          .ifPresent(System.err::println);
    }
  }

  private void cancel(Activation call) {
    if (queue.remove(call.text("file")) == null) {
      throw call.refuse("file", "this file is not in the queue");
    }
  }
}
