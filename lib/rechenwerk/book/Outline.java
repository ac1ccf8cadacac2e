package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.SourceLine;

/** The sections of the report that a part of the book follows, in order. */
record Outline(List<Section> sections) {
  private static final String FILE = "_sections.txt";
  private static final Pattern LINE = Pattern.compile("\\s*(\\S.*?) {2,}(\\S.*)");

  /** What a citation may add to a section's number: deeper numbers, or a letter. */
  private static final Pattern DETAIL = Pattern.compile("([-.,] ?\\d+| [a-z](?![a-z]))++");

  /** A section. Its number is written as the book cites it, such as {@code II 4.3}. */
  record Section(String number, String title) {
    boolean contains(Section other) {
      return isDetailedBy(other.number) || other.number.startsWith(number + " ");
    }

    private boolean isDetailedBy(String citation) {
      return citation.startsWith(number)
          && DETAIL.matcher(citation.substring(number.length())).matches();
    }
  }

  /** The outline in a part's folder, if it has one. */
  static Optional<Outline> read(BookFolder folder, String part) {
    String name = BookFolder.CHAPTERS + "/" + (part.isEmpty() ? "" : part + "/") + FILE;
    if (!folder.exists(name)) {
      return Optional.empty();
    }
    List<Section> sections = new ArrayList<>();
    for (SourceLine line : folder.read(name, folder.encoding()).lines()) {
      Matcher fields = LINE.matcher(line.text().replace("\t", "  "));
      if (fields.matches()) {
        sections.add(new Section(fields.group(1), fields.group(2).strip()));
      } else if (!line.text().isBlank()) {
        throw new Abort(line.location(), "write a section's number, two blanks and its title");
      }
    }
    return Optional.of(new Outline(sections));
  }

  /** The section that a citation names, or lies in if it is finer than the outline. */
  Optional<Section> find(String citation) {
    return sections.stream()
        .filter(
            section ->
                section.number().equalsIgnoreCase(citation)
                    || section.isDetailedBy(citation) && !isDivided(section))
        .findFirst();
  }

  boolean isDivided(Section section) {
    return sections.stream().anyMatch(section::contains);
  }

  /** The volume or chapter of a section, which may be the section itself. */
  Section outermostAround(Section section) {
    return sections.stream().filter(outer -> outer.contains(section)).findFirst().orElse(section);
  }

  /** The sections from one to another, both included. */
  List<Section> between(Section first, Section last) {
    int start = sections.indexOf(first);
    return sections.subList(start, Math.max(start, sections.indexOf(last)) + 1);
  }
}
