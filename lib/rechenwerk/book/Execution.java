package rechenwerk.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ToolRegistry;

/**
 * A book with its cells run.
 *
 * @param runs the cells that ran, in the order of the book
 * @param unplanned the cells that could not run, each with the reason
 * @param problems what is wrong with the pages themselves
 */
record Execution(
    Book book,
    ToolRegistry languages,
    Map<BlockId, CellRun> runs,
    Map<BlockId, Diagnostic> unplanned,
    List<Diagnostic> problems) {

  /** Runs the chosen cells of a book. */
  static Execution of(Book book, List<Cell> chosen, ToolRegistry languages, CellRunner runner) {
    Planner planner = new Planner(book, languages);
    List<CellPlan> plans = new ArrayList<>();
    Map<BlockId, Diagnostic> unplanned = new LinkedHashMap<>();
    for (Cell cell : chosen) {
      try {
        plans.add(planner.plan(cell));
      } catch (Abort wrong) {
        unplanned.put(cell.id(), wrong.diagnostic(cell.location()));
      }
    }
    Map<BlockId, CellRun> runs = new LinkedHashMap<>();
    runner.runAll(plans).forEach(run -> runs.put(run.cell().id(), run));

    List<Diagnostic> problems = new ArrayList<>();
    book.pages().forEach(page -> problems.addAll(page.problems()));
    problems.addAll(planner.otherProblems());
    return new Execution(book, languages, runs, unplanned, problems);
  }

  /** What is wrong with pages and references, whatever the cells printed. */
  List<Diagnostic> structuralProblems() {
    return Stream.concat(problems.stream(), unplanned.values().stream()).distinct().toList();
  }
}
