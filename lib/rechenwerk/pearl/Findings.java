package rechenwerk.pearl;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** The errors and warnings about one source file. */
final class Findings {
  private static final Pattern DETAIL = Pattern.compile("\\{(\\d)\\}");
  private static final int DETAIL_WIDTH = 120;

  /** One problem at one place. */
  record Finding(Position position, Problem problem, List<String> details) {
    boolean isError() {
      return !(problem instanceof Liberty);
    }

    String german() {
      return filled(problem.texts().german());
    }

    Diagnostic diagnostic() {
      String message = filled(problem.texts().english());
      SourceLine line = position.line();
      return isError()
          ? line.error(position.column(), message)
          : line.warning(position.column(), message);
    }

    private String filled(String template) {
      StringBuilder text = new StringBuilder();
      Matcher detail = DETAIL.matcher(template);
      int done = 0;
      while (detail.find()) {
        text.append(template, done, detail.start());
        text.append(details.get(Integer.parseInt(detail.group(1))));
        done = detail.end();
      }
      return text.append(template, done, template.length()).toString();
    }
  }

  private final Set<Finding> found = new LinkedHashSet<>();

  void report(Token token, Problem problem, Object... details) {
    report(token.position(), problem, details);
  }

  /** Notes a problem, unless the very same has been noted there already. */
  void report(Position position, Problem problem, Object... details) {
    List<String> texts = Arrays.stream(details).map(Findings::shortened).toList();
    found.add(new Finding(position, problem, texts));
  }

  /** Notes an error, and gives what to throw. */
  Rejection reject(Token token, Problem problem, Object... details) {
    report(token, problem, details);
    return new Rejection();
  }

  boolean hasErrors() {
    return found.stream().anyMatch(Finding::isError);
  }

  /** In the order of the source. */
  List<Finding> sorted() {
    return found.stream().sorted(Comparator.comparing(Finding::position)).toList();
  }

  private static String shortened(Object detail) {
    String text = detail.toString();
    return text.length() > DETAIL_WIDTH ? text.substring(0, DETAIL_WIDTH) + "..." : text;
  }
}
