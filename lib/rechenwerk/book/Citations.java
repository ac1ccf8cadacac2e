package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.book.Outline.Section;

/** Reads a list of citations such as {@code I 5.2, 6.1 to 6.3}. Other entries are passed over. */
final class Citations {
  private static final Pattern PARENTHESES = Pattern.compile("(?<!\\S)\\(([^()]+)\\)");
  private static final Pattern SEPARATOR = Pattern.compile("[,;] (?:and )?");
  private static final Pattern LEADING_WORD = Pattern.compile("^(see )?((chapter|section)s? )?");

  private final Outline outline;
  private final List<Section> cited = new ArrayList<>();

  /** The outermost section around the last citation, in which a bare number then lies. */
  private String volume = "";

  private Citations(Outline outline) {
    this.outline = outline;
  }

  /** In prose, such lists stand in parentheses. */
  static List<Section> inProse(String prose, Outline outline) {
    return PARENTHESES
        .matcher(prose)
        .results()
        .flatMap(parentheses -> inList(parentheses.group(1), outline).stream())
        .toList();
  }

  static List<Section> inList(String list, Outline outline) {
    Citations citations = new Citations(outline);
    SEPARATOR.splitAsStream(list).forEach(citations::readEntry);
    return citations.cited;
  }

  /** The 2 of "examples 1 and 2" is no section, because what stands before it is none. */
  private void readEntry(String entry) {
    for (String range : LEADING_WORD.matcher(entry.strip()).replaceFirst("").split(" and ")) {
      List<Section> ends =
          Stream.of(range.split(" to ", 2))
              .map(this::find)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      if (ends.isEmpty()) {
        return;
      }
      cited.addAll(outline.between(ends.get(0), ends.get(ends.size() - 1)));
    }
  }

  private Optional<Section> find(String citation) {
    Optional<Section> found =
        outline
            .find(citation)
            .or(() -> outline.find(volume + " " + citation))
            .or(() -> outline.find(volume + ", " + citation));
    found.ifPresent(section -> volume = outline.outermostAround(section).number());
    return found;
  }
}
