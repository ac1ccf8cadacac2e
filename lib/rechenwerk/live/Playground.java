package rechenwerk.live;

import java.util.List;
import rechenwerk.core.Budget;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;

/** What the playground's script is told: each language with an example and its stages. */
record Playground(List<Language> languages, long steps) {
  private static final String EXAMPLES = "rechenwerk/live/resources/examples/";

  /**
   * A language.
   *
   * @param example its text, options and standard input; each is empty if no file holds it
   */
  record Language(
      String name, String summary, boolean readsText, Example example, List<Stage> stages) {}

  record Example(String source, String options, String input) {}

  static Playground of(ToolRegistry tools) {
    List<Language> languages = tools.tools().stream().map(Playground::language).toList();
    return new Playground(languages, Budget.CELL.steps());
  }

  private static Language language(Tool tool) {
    String name = tool.usage().name();
    Example example = new Example(part(name, "source"), part(name, "options"), part(name, "input"));
    return new Language(name, tool.usage().summary(), tool.readsText(), example, Stage.allOf(tool));
  }

  private static String part(String language, String part) {
    return ClassPath.findText(EXAMPLES + language + "." + part).orElse("").stripTrailing();
  }
}
