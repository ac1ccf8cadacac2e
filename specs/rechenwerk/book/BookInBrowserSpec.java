package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Browser;
import rechenwerk.Specs;
import rechenwerk.cell.Agreement;
import rechenwerk.core.Encoding;

/** Presses Run on every cell of this book, and holds what the page shows against the approvals. */
class BookInBrowserSpec {
  private static final String RUN_ALL =
      "document.querySelectorAll('.cell .live-run').forEach((button) => button.click())";
  private static final String READ_ALL =
      """
      JSON.stringify([...document.querySelectorAll('.cell')].map((cell) => ({
        id: cell.id,
        status: cell.querySelector('.live-status').textContent,
        panels: [...cell.querySelectorAll('.live-result > :not(.cell-silent)')].map((panel) => ({
          label: panel.querySelector('.title')?.textContent ?? '',
          text: panel.querySelector('pre')?.textContent,
          picture: panel.querySelector('img')?.src.split(',')[1],
        })),
      })))
      """;

  private record ShownCell(String id, String status, List<ShownPanel> panels) {}

  private record ShownPanel(String label, String text, String picture) {
    boolean isStream() {
      return label.equals("Output") || label.equals("Standard error");
    }

    String content() {
      return picture == null
          ? text
          : new String(Base64.getDecoder().decode(picture), StandardCharsets.UTF_8);
    }
  }

  @TestFactory
  Stream<DynamicTest> pages() {
    Map<PageId, List<String>> approvals =
        Approval.filesIn(ThisBook.FOLDER).stream()
            .collect(
                Collectors.groupingBy(
                    file -> Approval.ownerOf(file).page(), TreeMap::new, Collectors.toList()));
    List<DynamicTest> tests =
        approvals.keySet().stream()
            .filter(page -> Specs.wants(getClass().getName() + " " + page))
            .map(
                page ->
                    DynamicTest.dynamicTest(page.path(), () -> check(page, approvals.get(page))))
            .toList();
    if (!tests.isEmpty()) {
      // A missing browser or a failed build is named once, and not for each page.
      Browser.get();
      ThisBook.built();
    }
    return tests.stream();
  }

  private static void check(PageId page, List<String> approvals) {
    Browser browser = new LivePage(ThisBook.built(), Browser.get()).visit(page.path()).browser();
    browser.evaluate(RUN_ALL);
    browser.awaitThat("!document.querySelector('.cell[data-state=running]')");
    ShownCell[] cells = new Gson().fromJson(browser.evaluate(READ_ALL), ShownCell[].class);

    Map<String, List<String>> approved = new TreeMap<>();
    for (String file : approvals) {
      approved
          .computeIfAbsent(Approval.ownerOf(file).name(), cell -> new ArrayList<>())
          .add(comparable(ThisBook.FOLDER.read(file, Encoding.AUTO).text()));
    }
    assertEquals(
        approved.keySet(), Stream.of(cells).map(ShownCell::id).collect(Collectors.toSet()));
    assertAll(Stream.of(cells).map(cell -> () -> check(page, cell, approved.get(cell.id()))));
  }

  private static void check(PageId page, ShownCell cell, List<String> approved) {
    List<String> received = new ArrayList<>();
    StringBuilder output = new StringBuilder();
    for (ShownPanel panel : cell.panels()) {
      if (panel.isStream()) {
        output.append(comparable(panel.content()));
      } else {
        received.add(comparable(panel.content()));
      }
    }
    received.add(output.toString());

    String name = page + "#" + cell.id() + ": " + cell.status();
    assertEquals(approved.stream().sorted().toList(), received.stream().sorted().toList(), name);
    assertEquals("Same as the approved output.", cell.status(), name);
  }

  private static String comparable(String text) {
    return Agreement.comparable(text).stream()
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
