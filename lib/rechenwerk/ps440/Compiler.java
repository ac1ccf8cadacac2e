package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.SourceLine;
import rechenwerk.tas.TasLine;

/** Takes the programs of one file through all phases. */
final class Compiler {
  /**
   * What came of a file.
   *
   * @param tas empty if the file has errors
   */
  record Result(List<TasLine> tas, Listing listing) {}

  private final List<SourceLine> source;
  private final Problems problems = new Problems();
  private final Listing listing;
  private final List<TasLine> tas = new ArrayList<>();

  /** The source has at least one line. */
  Compiler(List<SourceLine> source) {
    this.source = source;
    this.listing = new Listing(source);
  }

  Result compile(Diagnostics diagnostics) {
    try {
      Tokens tokens = new Tokens(new Scanner(source, listing, problems).scan());
      do {
        program(tokens);
      } while (!tokens.at(TokenKind.END_OF_FILE));
    } finally {
      problems.reportTo(diagnostics);
    }
    return new Result(problems.hasErrors() ? List.of() : tas, listing);
  }

  private void program(Tokens tokens) {
    Position start = tokens.position();
    Parser parser = new Parser(tokens, problems);
    Optional<Program> program = parser.program();
    if (program.isEmpty()) {
      return;
    }
    FreshNames freshNames = new FreshNames();
    Label workspace = new Label(Scope.WORKSPACE, Label.Reach.PROGRAM);
    Checker checker = new Checker(problems, parser.skippedNames(), freshNames, workspace);
    List<Action> actions = checker.check(program.get());
    if (problems.hasErrors()) {
      return;
    }
    Generator generator =
        new Generator(freshNames, workspace, start, checker.conditions.asksForAlarms());
    long leastWorkspace = checker.scope.usesWorkspace() ? Size.FULL.halfWords() : 0;
    List<Unit> units = JumpTidying.tidy(generator.generate(actions, leastWorkspace));
    units = new JumpReach(freshNames).extend(units);
    TasText text = new TasText(source, start);
    new TasPrinter(text, freshNames).print(units);
    tas.addAll(text.lines());
    listing.noteNeeds(generator.scratch.needs());
  }
}
