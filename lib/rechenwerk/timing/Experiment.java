package rechenwerk.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * One row of the table. The report does not print its decks, so {@link #deck} is a reconstruction.
 *
 * @param milliseconds the time that the report measured
 */
record Experiment(String series, Map<Setting, Integer> settings, long milliseconds) {
  private static final String ARGUMENTS = "A,B,C,D,E,F,G,H,I";

  int get(Setting setting) {
    return settings.getOrDefault(setting, setting.standard());
  }

  /** The deck, closed by the END macro that the report's decks had too (2.4.1). */
  String deck() {
    boolean helper = get(Setting.HELPER) == 1;
    String code = "CODE LINE!F1$\n".repeat(get(Setting.LINES));
    String placeholders = String.join(",", Collections.nCopies(get(Setting.PARAMETERS), "!"));

    StringBuilder deck = new StringBuilder("$!$!0 (+-*/)\n");
    if (helper) {
      deck.append("HELP").append(placeholders).append("$\n").append(code).append("$\n");
    }
    for (int number = 1; number <= get(Setting.MACROS); number++) {
      deck.append(name(number)).append(placeholders).append("$\n");
      deck.append(helper ? "HELP" + passedOn() + "$\n" : code).append("$\n");
    }
    deck.append("END$\n!F0$\n$$\n");
    String call = name(get(Setting.CALLED)) + (placeholders.isEmpty() ? "" : ARGUMENTS) + "$\n";
    return deck.append(call.repeat(get(Setting.CALLS))).append("END$\n").toString();
  }

  /** M000 and so on. The report lengthened its names with blanks (2.4.6). */
  private String name(int number) {
    String name = "M" + Integer.toString(1_000 + number - 1).substring(1);
    return name + " ".repeat(get(Setting.HEAD) - name.length());
  }

  private String passedOn() {
    List<String> copies = new ArrayList<>();
    for (int number = 1; number <= get(Setting.PARAMETERS); number++) {
      copies.add("!" + number + "0");
    }
    return String.join(",", copies);
  }
}
