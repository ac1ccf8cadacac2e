package rechenwerk.book;

import java.util.Iterator;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * A {@code [printed]} block: a cell's result as a report printed it.
 *
 * @param whole whether the cell must print nothing else
 * @param source where the report printed it; may be empty
 * @param erratum why the report is wrong, if it is
 */
record PrintedResult(
    BlockId cell,
    Location location,
    SourceText text,
    boolean whole,
    String source,
    Optional<String> erratum) {

  /** Where a run departs from the printed lines, and how: what the cell does or fails to do. */
  record Difference(Location location, String description) {}

  /** The first difference. The lines must come in order; spacing and blank lines are ignored. */
  Optional<Difference> differenceFrom(CellRun run) {
    String output = whole ? run.outputWithoutDiagnostics() : run.output();
    Iterator<String> received =
        output.lines().filter(line -> !withoutSpacing(line).isEmpty()).iterator();
    Optional<String> surplus = Optional.empty();
    for (SourceLine line : text.lines()) {
      String wanted = withoutSpacing(line.text());
      boolean found = wanted.isEmpty();
      while (!found && received.hasNext()) {
        String candidate = received.next();
        found = withoutSpacing(candidate).equals(wanted);
        if (!found && surplus.isEmpty()) {
          surplus = Optional.of(candidate);
        }
      }
      if (!found) {
        String missing = Diagnostic.quote(line.text().strip());
        return Optional.of(
            new Difference(line.location(), "does not print " + missing + " at this point"));
      }
    }
    return surplus
        .or(() -> received.hasNext() ? Optional.of(received.next()) : Optional.empty())
        .filter(line -> whole)
        .map(line -> new Difference(location, "also prints " + Diagnostic.quote(line)));
  }

  private static String withoutSpacing(String line) {
    StringBuilder kept = new StringBuilder();
    for (char character : line.toCharArray()) {
      if (!Character.isWhitespace(character) && !Character.isSpaceChar(character)) {
        kept.append(character);
      }
    }
    return kept.toString();
  }
}
