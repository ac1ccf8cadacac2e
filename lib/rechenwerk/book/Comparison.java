package rechenwerk.book;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import java.util.stream.Collectors;
import rechenwerk.cell.Agreement;
import rechenwerk.core.SourceText;

/**
 * The comparison of approved and received text, behind {@code book check} and the JUnit tests
 * alike. {@link Agreement} says what counts.
 */
final class Comparison {
  private static final int CONTEXT_LINES = 3;
  private static final int COMPARED_LINES = 1_000;
  private static final int SHOWN_LINES = 60;

  private final List<String> approved;
  private final List<String> received;

  Comparison(SourceText approved, String received) {
    this.approved = Agreement.comparable(approved.text());
    this.received = Agreement.comparable(received);
  }

  boolean agrees() {
    return approved.equals(received);
  }

  /** The start of a unified diff. Trailing blanks of changed lines are made visible. */
  String diff() {
    int same = 0;
    while (same < Math.min(approved.size(), received.size())
        && approved.get(same).equals(received.get(same))) {
      same++;
    }
    // A diff takes quadratic time, so it looks only so far past the first difference.
    List<String> before = approved.subList(0, Math.min(approved.size(), same + COMPARED_LINES));
    List<String> after = received.subList(0, Math.min(received.size(), same + COMPARED_LINES));
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            "approved", "received", before, DiffUtils.diff(before, after), CONTEXT_LINES);
    String shown =
        lines.stream()
            .limit(SHOWN_LINES)
            .map(Comparison::visible)
            .collect(Collectors.joining("\n"));
    return lines.size() > SHOWN_LINES ? shown + "\n..." : shown;
  }

  private static String visible(String line) {
    if (!line.startsWith("+") && !line.startsWith("-")) {
      return line;
    }
    String trailing = line.substring(line.stripTrailing().length());
    return line.stripTrailing() + trailing.replace(' ', '␣').replace('\t', '⇥');
  }
}
