package rechenwerk.stage2;

import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.core.Meter;
import rechenwerk.stage2.TemplateTree.Node;

/**
 * Finds the macro that a line calls, by the five rules of 2.3.1.1. They describe a depth-first
 * search: a fixed character is tried before a placeholder, and a parameter grows from nothing.
 * Instead of walking back node by node (rule 4), the search keeps a stack of the placeholders that
 * it has passed, since only these offer another way on.
 */
final class TemplateMatcher {
  /** The search can take exponential time, so one line gets a budget of its own. */
  private static final long STEPS_PER_LINE = 100_000_000;

  /** The end of a parameter whose placeholder was passed by and is yet to be tried. */
  private static final int UNTRIED = -1;

  private final Node root;
  private final Flags flags;
  private final Meter meter;
  private final long parentheses;

  private final Node[] placeholders;
  private final int[] starts;
  private final int[] ends;
  private int choices;

  TemplateMatcher(TemplateTree tree, Meter meter) {
    this.root = tree.root();
    this.flags = tree.flags();
    this.meter = meter;
    this.parentheses = Text.filterOf(flags.open()) | Text.filterOf(flags.close());
    this.placeholders = new Node[tree.height()];
    this.starts = new int[tree.height()];
    this.ends = new int[tree.height()];
  }

  /** The macro that the line calls, or null if no template fits. */
  Macro match(Text line) {
    if (!line.isEmpty() && (root.onward() & Text.filterOf(line.at(0))) == 0) {
      return null;
    }
    long deadline = meter.steps() + STEPS_PER_LINE;
    choices = 0;
    Macro macro = descend(root, line, 0);
    while (macro == null && choices > 0) {
      if (meter.steps() > deadline) {
        throw tooManyWays(line);
      }
      int latest = choices - 1;
      if (advance(latest, line)) {
        macro = descend(placeholders[latest], line, ends[latest]);
      } else {
        choices--;
      }
    }
    return macro;
  }

  /** Gives a call the parameters of the match just made, numbered from the left. */
  void bindParameters(Text line, Frame call) {
    int number = 1;
    for (int choice = 0; choice < choices; choice++) {
      if (ends[choice] != UNTRIED) {
        call.setParameter(number++, line.slice(starts[choice], ends[choice]));
      }
    }
  }

  /** Rule 2: follows fixed characters as far as they go, noting each placeholder on the way. */
  private Macro descend(Node from, Text line, int start) {
    Node node = from;
    int position = start;
    int branchesTried = 0;
    while (node != null) {
      if (node.placeholder() != null) {
        placeholders[choices] = node.placeholder();
        starts[choices] = position;
        ends[choices] = UNTRIED;
        choices++;
      }
      branchesTried++;
      if (position == line.length()) {
        break;
      }
      int character = line.at(position++);
      node = node.firstLiteral();
      while (node != null && node.character() != character) {
        node = node.nextLiteral();
        branchesTried++;
      }
    }
    meter.spend(branchesTried);
    return node == null ? null : node.macro();
  }

  /**
   * Rule 3 starts a parameter empty, and rule 5 lengthens it. Ends from which the tree plainly does
   * not go on are passed over at once. False if the parameter can grow no more.
   */
  private boolean advance(int choice, Text line) {
    int end = ends[choice];
    int shortest = end == UNTRIED ? starts[choice] : flags.endOfBalanced(line, end, meter);
    if (shortest == end) {
      return false;
    }
    Node node = placeholders[choice];
    ends[choice] = line.find(node.onward() | parentheses, shortest);
    meter.spend(ends[choice] - shortest);
    return ends[choice] < line.length() || node.macro() != null || node.placeholder() != null;
  }

  private static Abort tooManyWays(Text line) {
    return new Abort(
        "matching "
            + line.quoted()
            + " went past the limit of "
            + Limits.format(STEPS_PER_LINE)
            + " steps for one line: it splits among the placeholders of a template in too many"
            + " ways; separate them by characters that the parameters do not contain");
  }
}
