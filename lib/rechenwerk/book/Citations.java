package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.book.Outline.Section;

/**
 * Reads the citations of one page, in order. They stand in parentheses, as in (I 5.2, 5.3). As for
 * a reader, a bare number lies in the volume that was named last.
 */
final class Citations {
  private static final Pattern PARENTHESES = Pattern.compile("(?<!\\S)\\(([^()]+)\\)");
  private static final Pattern SEPARATOR = Pattern.compile("[,;] | and ");
  private static final Pattern LEADING_WORD = Pattern.compile("^(see )?((chapter|section)s? )?");

  private final Outline outline;
  private String volume = "";

  Citations(Outline outline) {
    this.outline = outline;
  }

  List<Section> inProse(String prose) {
    List<Section> cited = new ArrayList<>();
    Matcher parentheses = PARENTHESES.matcher(prose);
    while (parentheses.find()) {
      cited.addAll(inList(parentheses.group(1)));
    }
    return cited;
  }

  /** The sections in a list such as {@code 2.1, 2.4 to 2.6}. Other entries are passed over. */
  List<Section> inList(String list) {
    List<Section> cited = new ArrayList<>();
    for (String entry : SEPARATOR.split(list)) {
      List<Section> ends =
          Stream.of(LEADING_WORD.matcher(entry.strip()).replaceFirst("").split(" to ", 2))
              .flatMap(citation -> find(citation).stream())
              .toList();
      cited.addAll(ends.size() == 2 ? outline.between(ends.get(0), ends.get(1)) : ends);
    }
    return cited;
  }

  private Optional<Section> find(String citation) {
    Optional<Section> found =
        outline
            .find(citation)
            .or(() -> outline.find(volume + " " + citation))
            .or(() -> outline.find(volume + ", " + citation));
    found.ifPresent(
        section -> volume = outline.around(section).stream().findFirst().orElse(section).number());
    return found;
  }
}
