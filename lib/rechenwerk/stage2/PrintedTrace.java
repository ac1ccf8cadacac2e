package rechenwerk.stage2;

import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;

/** What {@code --trace} prints: each line, indented by its depth, and what became of it. */
record PrintedTrace(TextOutput output) implements Trace {
  private static final int DEEPEST_INDENT = 40;

  @Override
  public void read(Input input) {
    SourceLine line = input.source();
    output.println(line.location() + ": " + line.text());
  }

  @Override
  public void built(int depth, Text line) {
    print(depth, "builds " + quoted(line.toString()));
  }

  @Override
  public void matched(int depth, Macro macro, Frame call) {
    StringBuilder event = new StringBuilder("matches " + quoted(macro.template().toString()));
    for (int number = 1; number <= Macro.PARAMETERS; number++) {
      Text parameter = call.parameterOrNull(number);
      if (parameter != null) {
        event.append(number == 1 ? " with " : " ");
        event.append(number).append('=').append(quoted(parameter.toString()));
      }
    }
    print(depth + 1, event.toString());
  }

  @Override
  public void unmatched(int depth) {
    print(depth + 1, "matches no template");
  }

  @Override
  public void skipped(int depth, SourceLine line) {
    String place = depth == 0 ? line.location() + ": " : "";
    print(depth, place + "skips " + quoted(line.text()));
  }

  private void print(int depth, String event) {
    String overflow = depth > DEEPEST_INDENT ? "[" + depth + "] " : "";
    output.println("  ".repeat(Math.min(depth, DEEPEST_INDENT)) + overflow + event);
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
