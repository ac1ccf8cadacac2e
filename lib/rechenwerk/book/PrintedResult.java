package rechenwerk.book;

import java.util.Iterator;
import java.util.Optional;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * A {@code [printed]} block: a cell's result as a report printed it.
 *
 * @param source where the report printed it; may be empty
 * @param erratum why the report is wrong, if it is
 */
record PrintedResult(
    BlockId cell, Location location, SourceText text, String source, Optional<String> erratum) {

  /** The first printed line that the output lacks. Lines must come in order; spacing is ignored. */
  Optional<SourceLine> firstMissingFrom(String output) {
    Iterator<String> candidates = output.lines().map(PrintedResult::withoutSpacing).iterator();
    for (SourceLine line : text.lines()) {
      String wanted = withoutSpacing(line.text());
      boolean found = wanted.isEmpty();
      while (!found && candidates.hasNext()) {
        found = candidates.next().equals(wanted);
      }
      if (!found) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  static String withoutSpacing(String line) {
    StringBuilder kept = new StringBuilder();
    for (char character : line.toCharArray()) {
      if (!Character.isWhitespace(character) && !Character.isSpaceChar(character)) {
        kept.append(character);
      }
    }
    return kept.toString();
  }
}
