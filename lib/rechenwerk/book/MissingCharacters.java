package rechenwerk.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rechenwerk.book.print.Fonts;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** Finds the characters of a book that the fonts of its PDF or EPUB lack. */
final class MissingCharacters {
  private final Fonts fonts = new Fonts();
  private final Map<Integer, Location> firstPlaces = new LinkedHashMap<>();

  private MissingCharacters() {}

  /** One warning for each character, at the first place where it occurs. */
  static List<Diagnostic> in(PageSource manuscript, Execution execution) {
    MissingCharacters missing = new MissingCharacters();
    manuscript.page().expand((number, line) -> missing.search(line.text(), line.location()));
    for (CellRun run : execution.runs().values()) {
      run.result().panels().forEach(panel -> missing.search(panel.text(), run.cell().location()));
    }
    return missing.firstPlaces.keySet().stream().map(missing::warning).toList();
  }

  private void search(String text, Location place) {
    fonts.missingIn(text).forEach(character -> firstPlaces.putIfAbsent(character, place));
  }

  private Diagnostic warning(int character) {
    String name = String.format(Locale.ROOT, "%c (U+%04X)", character, character);
    return Diagnostic.warning(
        firstPlaces.get(character),
        "the book's fonts lack " + name + ", so it may show as a box; use another character");
  }
}
