package rechenwerk.tas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;
import rechenwerk.tas.Image.Area;
import rechenwerk.tas.Image.Fragment;
import rechenwerk.tr440.HalfWord;

/** Prints each line beside the words that it became, and then the memory map. */
final class Listing {
  private static final int WORD_COLUMNS = 25;
  private static final int NAME_COLUMNS = 14;

  private final Image image;
  private final TextOutput output;

  Listing(Image image, TextOutput output) {
    this.image = image;
    this.output = output;
  }

  void print(List<TasLine> lines) {
    Map<TasLine, List<Fragment>> byLine = new IdentityHashMap<>();
    for (Area area : image.areas()) {
      for (Fragment fragment : area.isLoaders() ? List.<Fragment>of() : area.fragments()) {
        byLine.computeIfAbsent(fragment.place().line(), line -> new ArrayList<>()).add(fragment);
      }
    }
    for (TasLine line : lines) {
      List<String> rows =
          byLine.getOrDefault(line, List.of()).stream()
              .sorted(Comparator.comparingInt(fragment -> fragment.place().column()))
              .flatMap(fragment -> rows(fragment).stream())
              .toList();
      String first = rows.isEmpty() ? "" : rows.get(0);
      output.println((Columns.leftAligned(first, WORD_COLUMNS) + line.text()).stripTrailing());
      rows.stream().skip(1).forEach(output::println);
    }
    output.println();
    printMap();
  }

  /** A row for each word, or for a half word that has none to itself. */
  private static List<String> rows(Fragment fragment) {
    int address = fragment.address();
    if (!(fragment.content() instanceof Content.Bits bits)) {
      return List.of(Notation.address(address) + "  (" + fragment.content().size() + ")");
    }
    List<String> rows = new ArrayList<>();
    while (address < fragment.end()) {
      StringBuilder row = new StringBuilder(Notation.address(address) + "  " + bits.type() + " ");
      do {
        row.append(HalfWord.hex(bits.halves().get(address - fragment.address())));
        address++;
      } while (address % 2 == 1 && address < fragment.end());
      rows.add(row.toString());
    }
    return rows;
  }

  void printMap() {
    output.println("   from     size  kind  module        zone");
    for (Area area : image.areas()) {
      output.println(
          String.join(
              "  ",
              Notation.address(area.start()),
              Notation.address(area.section().size()),
              Columns.leftAligned(area.zone().name(), "kind".length()),
              Columns.leftAligned(area.module() + " ", NAME_COLUMNS) + area.section().name()));
    }
  }
}
