package rechenwerk.book;

import java.util.List;
import java.util.stream.Collectors;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Markup;

/** A check as JUnit XML, which CI servers read: a test for each cell, and one for the rest. */
final class JunitReport {
  private final StringBuilder cases = new StringBuilder();
  private int tests;
  private int failures;

  private JunitReport() {}

  static String of(Checker.Report report) {
    JunitReport xml = new JunitReport();
    xml.add("book", "pages and approved files", report.general());
    for (Checker.Verdict verdict : report.verdicts()) {
      BlockId id = verdict.cell().id();
      xml.add(id.page().path(), id.name(), verdict.errors());
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"book\" tests=\""
        + xml.tests
        + "\" failures=\""
        + xml.failures
        + "\" errors=\"0\" skipped=\"0\">\n"
        + xml.cases
        + "</testsuite>\n";
  }

  private void add(String group, String name, List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    tests++;
    cases.append("  <testcase classname=\"").append(Markup.escape(group));
    cases.append("\" name=\"").append(Markup.escape(name)).append('"');
    if (errors.isEmpty()) {
      cases.append("/>\n");
      return;
    }
    failures++;
    String details = errors.stream().map(Diagnostic::render).collect(Collectors.joining());
    cases.append(">\n    <failure message=\"");
    cases.append(Markup.escape(details.lines().findFirst().orElseThrow())).append("\">");
    cases.append(Markup.escape(details)).append("</failure>\n  </testcase>\n");
  }
}
