package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/** Parts of an included file, by the rules of AsciiDoc's include directive. */
class LineSelectionSpec {
  private static final List<SourceLine> LINES =
      Stream.of(
              "top",
              "// tag::a[]",
              "a",
              "$ tag::b[]",
              "b",
              "$ end::b[]",
              "// end::a[]",
              "// tag::c[]",
              "c",
              "// end::c[]")
          .map(text -> new SourceLine(Location.of("f"), text))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "a, a b",
    "b;c, b c",
    "a;!b, a",
    "*, a b c",
    "**, top a b c",
    "!a, top c",
    "**;!*, top",
    "*;!b, a c",
    "a;!*, a"
  })
  void byTag(String tags, String expected) {
    assertEquals(expected, joined(LineSelection.byTag(LINES, tags)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1|top", "5,3..3|a b", "9..-1|c // end::c[]", "10..99|// end::c[]"})
  void byNumber(String ranges, String expected) {
    assertEquals(expected, joined(LineSelection.byNumber(LINES, ranges)));
  }

  private static String joined(List<SourceLine> lines) {
    return lines.stream().map(SourceLine::text).collect(Collectors.joining(" "));
  }
}
