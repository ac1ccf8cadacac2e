package rechenwerk.book.highlight;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rechenwerk.core.Resources;

/**
 * The rules of one language as one expression, with a group for each rule. Of the rules that match
 * at the same place, the first wins.
 *
 * @param kinds what each group stands for
 */
record Grammar(Pattern pattern, List<Kind> kinds) {
  private static final String INCLUDE = "include";
  private static final String WORD_LIST = ":";

  private record Rule(Kind kind, String pattern) {}

  static Grammar of(String language) {
    List<Rule> rules = rules(language);
    String groups = rules.stream().map(Rule::pattern).collect(Collectors.joining(")|(", "(", ")"));
    Pattern pattern = Pattern.compile(groups, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    if (pattern.matcher("").groupCount() != rules.size()) {
      throw new IllegalStateException("a rule for " + language + " has a group; write (?:...)");
    }
    return new Grammar(pattern, rules.stream().map(Rule::kind).toList());
  }

  Kind kindOf(MatchResult match) {
    int rule = 0;
    while (match.start(rule + 1) < 0) {
      rule++;
    }
    return kinds.get(rule);
  }

  private static List<Rule> rules(String language) {
    return Resources.text("book/highlight/grammars/" + language + ".grammar")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" +", 2))
        .flatMap(fields -> rulesOfLine(fields[0], fields[1]).stream())
        .toList();
  }

  private static List<Rule> rulesOfLine(String head, String rest) {
    if (head.equals(INCLUDE)) {
      return rules(rest);
    }
    Kind kind = Kind.valueOf(head.replace(WORD_LIST, "").toUpperCase(Locale.ROOT));
    return List.of(new Rule(kind, head.endsWith(WORD_LIST) ? anyWordOf(rest) : rest));
  }

  private static String anyWordOf(String words) {
    return "(?<!\\w)(?:" + words.replace(' ', '|') + ")(?!\\w)";
  }
}
