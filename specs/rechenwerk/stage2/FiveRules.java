package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The five rules of 2.3.1.1, one method each and as slow as they come. It shares nothing with the
 * real matcher: a node is simply a prefix of some template.
 */
final class FiveRules {
  static final char PLACEHOLDER = '?';
  private static final char END = '$';

  private enum Rule {
    TWO,
    THREE,
    FOUR,
    FIVE,
    MATCHED,
    FAILED
  }

  /** A template, by its index, and the parameters that it gets. */
  record Match(int template, List<String> parameters) {}

  private final List<String> templates;
  private final String line;
  private final StringBuilder node = new StringBuilder();

  /** What each branch on the way to the node has taken from the line. */
  private final List<String> taken = new ArrayList<>();

  FiveRules(List<String> templates, String line) {
    this.templates = templates.stream().map(template -> template + END).toList();
    this.line = line + END;
  }

  Optional<Match> match() {
    // Rule 1.
    Rule rule = Rule.TWO;
    while (rule != Rule.MATCHED && rule != Rule.FAILED) {
      rule =
          switch (rule) {
            case TWO -> ruleTwo();
            case THREE -> ruleThree();
            case FOUR -> ruleFour();
            default -> ruleFive();
          };
    }
    if (rule == Rule.FAILED) {
      return Optional.empty();
    }
    List<String> parameters =
        IntStream.range(0, node.length())
            .filter(index -> node.charAt(index) == PLACEHOLDER)
            .mapToObj(taken::get)
            .toList();
    return Optional.of(new Match(templates.indexOf(node.toString()), parameters));
  }

  private Rule ruleTwo() {
    char next = rest().charAt(0);
    if (next == PLACEHOLDER || !hasBranch(next)) {
      return Rule.THREE;
    }
    forward(next, String.valueOf(next));
    return next == END ? Rule.MATCHED : Rule.TWO;
  }

  private Rule ruleThree() {
    if (!hasBranch(PLACEHOLDER)) {
      return Rule.FOUR;
    }
    forward(PLACEHOLDER, "");
    return Rule.TWO;
  }

  private Rule ruleFour() {
    if (node.isEmpty()) {
      return Rule.FAILED;
    }
    if (node.charAt(node.length() - 1) == PLACEHOLDER) {
      return Rule.FIVE;
    }
    back();
    return Rule.THREE;
  }

  private Rule ruleFive() {
    String rest = rest();
    for (int length = 1; length < rest.length(); length++) {
      if (isBalanced(rest.substring(0, length))) {
        taken.add(taken.remove(taken.size() - 1) + rest.substring(0, length));
        return Rule.TWO;
      }
    }
    back();
    return Rule.FOUR;
  }

  private static boolean isBalanced(String text) {
    String parentheses = text.replaceAll("[^()]", "");
    while (parentheses.contains("()")) {
      parentheses = parentheses.replace("()", "");
    }
    return parentheses.isEmpty();
  }

  private boolean hasBranch(char character) {
    return templates.stream()
        .anyMatch(template -> template.startsWith(node.toString() + character));
  }

  private String rest() {
    return line.substring(String.join("", taken).length());
  }

  private void forward(char branch, String text) {
    node.append(branch);
    taken.add(text);
  }

  private void back() {
    node.setLength(node.length() - 1);
    taken.remove(taken.size() - 1);
  }
}
