package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.SourceLine;

/** Reads the head of a deck: the flag line, then definitions up to a doubled end flag (2.3.1). */
final class DefinitionReader {
  private static final int LINE_BYTES = 128;
  private static final int CHARACTER_BYTES = 6;

  private final Run run;
  private final Input input;
  private final Diagnostics diagnostics;

  private SourceLine flagLine;
  private Flags flags;

  DefinitionReader(Run run, Diagnostics diagnostics) {
    this.run = run;
    this.input = run.input();
    this.diagnostics = diagnostics;
  }

  /** Reads all definitions. If it adds an error to the diagnostics, the tree must not be used. */
  TemplateTree read() {
    readFlagLine();
    TemplateTree tree = new TemplateTree(flags, run.meter(), run.storage());
    boolean last = false;
    for (int number = 1; !last; number++) {
      if (!input.next()) {
        throw unfinished();
      }
      SourceLine head = kept(input.source());
      Text template = input.line().before(flags.sourceEnd()).copy();
      List<SourceLine> lines = new ArrayList<>();
      SourceLine line = nextBodyLine();
      while (!closes(line, 0)) {
        lines.add(line);
        line = nextBodyLine();
      }
      Body body =
          new BodyCompiler(lines, countPlaceholders(template, head), flags, run).compile(line);
      tree.add(new Macro(number, template, body));
      last = closes(line, 1);
    }
    return tree;
  }

  private void readFlagLine() {
    do {
      flagLine = input.nextAside().orElseThrow(DefinitionReader::empty);
    } while (flagLine.text().isBlank());
    flags = Flags.parse(flagLine);
  }

  private SourceLine nextBodyLine() {
    return kept(input.nextAside().orElseThrow(this::unfinished));
  }

  private SourceLine kept(SourceLine line) {
    run.storage().take(LINE_BYTES + (long) CHARACTER_BYTES * line.text().length());
    return line;
  }

  /** Whether the body's end flag stands at this index of the line. */
  private boolean closes(SourceLine line, int index) {
    Text text = Text.of(line.text());
    return index < text.length() && text.at(index) == flags.bodyEnd();
  }

  private int countPlaceholders(Text template, SourceLine head) {
    int count = 0;
    for (int index = 0; index < template.length(); index++) {
      if (template.at(index) == flags.placeholder() && ++count == Macro.PARAMETERS + 1) {
        String message = "a template has at most 9 parameters; take several as one, and split it";
        diagnostics.add(head.error(index + 1, message + " in another macro"));
      }
    }
    return count;
  }

  private static Abort empty() {
    return new Abort("the input is empty; a deck starts with a flag line, such as $!$!0 (+-*/)");
  }

  private RuntimeException unfinished() {
    String doubled = Character.toString(flags.bodyEnd()).repeat(2);
    String message =
        "the input ends among the definitions; by this flag line, the last body must close with "
            + Diagnostic.quote(doubled);
    if (run.dialect().failsAtEndOfInput()) {
      return new Fault(ErrorKind.CHANNEL, message);
    }
    return new Abort(flagLine.error(3, message));
  }
}
