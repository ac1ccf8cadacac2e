package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rechenwerk.core.Columns;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;
import rechenwerk.pearl.Findings.Finding;

/** The source listing of one file, with its errors in the two German forms of chapter 8. */
final class Listing {
  private static final int MOST_FAULTY_LINES = 299;
  private static final int MOST_TEXTS = 66;
  private static final int NUMBER_WIDTH = 4;
  private static final String GAP = "  ";
  private static final String MARGIN = " ".repeat(NUMBER_WIDTH) + GAP;

  /** 8-2 puts these right after the listing, without a line. */
  private static final Set<Problem> ENDINGS =
      Set.of(SyntaxProblem.MODULE_END, SyntaxProblem.TOO_DEEP);

  private final TextOutput output;

  Listing(TextOutput output) {
    this.output = output;
  }

  void print(List<SourceLine> source, List<Finding> findings) {
    output.println("PEARL-SUBSET LISTING");
    for (int row = 1; row <= source.size(); row++) {
      numbered(row, source.get(row - 1).text());
    }
    if (!findings.isEmpty()) {
      output.println("");
    }
    SortedMap<Integer, List<Finding>> faultyLines = new TreeMap<>();
    List<Finding> others = new ArrayList<>();
    for (Finding finding : findings) {
      if (ENDINGS.contains(finding.problem())) {
        finding.german().lines().forEach(output::println);
      } else if (finding.problem() instanceof SyntaxProblem) {
        faultyLines
            .computeIfAbsent(finding.position().row(), row -> new ArrayList<>())
            .add(finding);
      } else {
        others.add(finding);
      }
    }
    if (faultyLines.size() > MOST_FAULTY_LINES) {
      output.println("MEHR ALS " + MOST_FAULTY_LINES + " FEHLERZEILEN, ABBRUCH DER UEBERSETZUNG");
    }
    faultyLines.values().stream().limit(MOST_FAULTY_LINES).forEach(this::marked);
    others.stream().limit(MOST_TEXTS).forEach(this::cited);
  }

  /** 8-2: the line without needless blanks, a mark under each error, and the texts. */
  private void marked(List<Finding> findings) {
    Position first = findings.get(0).position();
    Set<Integer> columns =
        findings.stream().map(each -> each.position().column()).collect(Collectors.toSet());
    int[] characters = (first.line().text() + " ").codePoints().toArray();
    StringBuilder line = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    boolean inString = false;
    boolean afterBlank = true;
    for (int index = 0; index < characters.length; index++) {
      boolean blank = !inString && Character.isWhitespace(characters[index]);
      if (!blank || !afterBlank) {
        line.appendCodePoint(blank ? ' ' : characters[index]);
        marks.append(columns.contains(index + 1) ? '*' : ' ');
      }
      inString ^= characters[index] == '\'';
      afterBlank = blank;
    }
    numbered(first.row(), line.toString());
    output.println((MARGIN + marks).stripTrailing());
    findings.forEach(
        finding -> finding.german().lines().forEach(text -> output.println(MARGIN + text)));
  }

  /** 8-3. The original knew no warnings. */
  private void cited(Finding finding) {
    output.println(
        "ZEILE "
            + finding.position().row()
            + (finding.isError() ? " " : " WARNUNG: ")
            + finding.german());
  }

  private void numbered(int row, String text) {
    String number = Integer.toString(row);
    output.println((Columns.rightAligned(number, NUMBER_WIDTH) + GAP + text).stripTrailing());
  }
}
