package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/** The AsciiDoc text that includes all pages of a book as the chapters of one document. */
final class Manuscript {
  /** Holds the number of a page, on its chapter and in the document while that is converted. */
  static final String PAGE_ATTRIBUTE = "rechenwerk-page";

  /** Where the text would lie, for its includes and for messages. */
  private static final String FILE = BookFolder.CHAPTERS + "/.";

  private static final Pattern ABOVE_TITLE = Pattern.compile("\\s*|//.*|:.*:.*|\\[.*]\\s*");

  private final BookFolder folder;
  private final Book book;
  private final Anchors anchors;
  private final List<String> lines = new ArrayList<>();

  private Manuscript(BookFolder folder, Book book, Anchors anchors) {
    this.folder = folder;
    this.book = book;
    this.anchors = anchors;
  }

  static PageSource of(BookFolder folder, Book book, BackMatter backMatter, Anchors anchors) {
    Manuscript manuscript = new Manuscript(folder, book, anchors);
    manuscript.includePages();
    backMatter.chapters().forEach(manuscript::append);
    List<SourceLine> lines =
        manuscript.lines.stream().map(line -> new SourceLine(Location.of(FILE), line)).toList();
    return new PageSource(FILE, lines, false, new Stamps(folder));
  }

  private void includePages() {
    add("= " + Passthrough.ofWordsIn(book.title()), "");
    Navigation navigation = new Navigation(book.pages());
    String part = "";
    for (Page page : book.pages()) {
      if (!page.id().part().isEmpty() && !page.id().part().equals(part)) {
        String title = Passthrough.ofWordsIn(navigation.partTitle(page.id()));
        add(":idprefix: part_", "", "= " + title, "");
      }
      part = page.id().part();
      include(page);
    }
  }

  private void include(Page page) {
    openChapter(page);
    if (!hasTitle(folder.read(page.id().file(), folder.encoding()).text().lines().toList())) {
      addTitle(page);
    }
    add("include::" + page.id().path() + PageId.EXTENSION + "[leveloffset=+1]", "");
  }

  private void append(Page generated, List<String> text) {
    openChapter(generated);
    addTitle(generated);
    lines.addAll(text);
  }

  private void openChapter(Page page) {
    String path = page.id().path();
    int number = anchors.numberOf(page.id());
    add(":" + PAGE_ATTRIBUTE + ": " + number);
    add(":idprefix: " + anchors.generatedPrefix(page.id()));
    add(":imagesdir: " + path.substring(0, Math.max(0, path.lastIndexOf('/'))), "");
    add("[" + PAGE_ATTRIBUTE + "=" + number + "]");
  }

  private void addTitle(Page page) {
    add("== " + Passthrough.ofWordsIn(page.title()), "");
  }

  private static boolean hasTitle(List<String> text) {
    return text.stream()
        .dropWhile(line -> ABOVE_TITLE.matcher(line).matches())
        .findFirst()
        .filter(line -> line.startsWith("= ") || line.startsWith("# "))
        .isPresent();
  }

  private void add(String... more) {
    lines.addAll(List.of(more));
  }
}
