package rechenwerk.book;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The anchor with which an item of a bibliography begins: {@code [[[id,label]]]}. */
record BibliographyEntry(String id, String label) {
  private static final Pattern ANCHOR = Pattern.compile("\\[\\[\\[([^,\\]]+)(?:, *([^\\]]+))?]]]");

  /** The entry, whose label is its id unless it has another. */
  static Optional<BibliographyEntry> atStartOf(String text) {
    Matcher anchor = ANCHOR.matcher(text);
    if (!anchor.lookingAt()) {
      return Optional.empty();
    }
    String id = anchor.group(1);
    return Optional.of(new BibliographyEntry(id, Objects.requireNonNullElse(anchor.group(2), id)));
  }

  BlockId in(PageId page) {
    return new BlockId(page, id);
  }
}
