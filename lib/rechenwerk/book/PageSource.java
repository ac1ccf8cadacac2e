package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.SourceLine;

/** The pieces of one page, under the names by which Asciidoctor knows them. */
final class PageSource {
  private final boolean marked;
  private final Stamps stamps;
  private final Piece page;
  private final Map<String, Piece> includes = new HashMap<>();
  private int lineCount;

  /** A text that stands for a file. It is {@code marked} for scanning. */
  PageSource(String file, List<SourceLine> lines, boolean marked, Stamps stamps) {
    this.marked = marked;
    this.stamps = stamps;
    this.page = new Piece(file, "", lines, Optional.empty(), 0);
    this.lineCount = lines.size();
  }

  /** Reads a page's own file. */
  static PageSource of(BookFolder folder, PageId id, boolean marked, Stamps stamps) {
    stamps.note(id.file());
    List<SourceLine> lines = folder.read(id.file(), folder.encoding()).lines();
    return new PageSource(id.file(), lines, marked, stamps);
  }

  /** The files that the page has asked for, whether or not they exist. */
  Stamps stamps() {
    return stamps;
  }

  Piece page() {
    return page;
  }

  /** The piece of a name. Asciidoctor has none for the page itself. */
  Piece piece(String name) {
    return includes.getOrDefault(name, page);
  }

  String text(Piece piece) {
    return piece.text(marked);
  }

  /** Records the include directive on a line of a piece, and returns the new piece's name. */
  String include(Piece parent, int line, String file, String selection, List<SourceLine> lines) {
    // Asciidoctor looks for directives in an include only if its name ends as AsciiDoc does.
    String name = "piece-" + includes.size() + (BookFolder.isAsciiDoc(file) ? ".adoc" : ".txt");
    Piece piece = new Piece(file, selection, lines, Optional.of(parent), lineCount);
    lineCount += lines.size();
    includes.put(name, piece);
    parent.includes(line, piece);
    return name;
  }
}
