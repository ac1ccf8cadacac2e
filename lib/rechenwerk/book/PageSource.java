package rechenwerk.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.SourceLine;

/** The pieces of one page, under the names by which Asciidoctor knows them. */
final class PageSource {
  private final boolean marked;
  private final Piece page;
  private final Map<String, Piece> includes = new HashMap<>();
  private int lineCount;

  /** Reads a page's own file. It is {@code marked} for scanning, and not for rendering. */
  PageSource(BookFolder folder, PageId id, boolean marked) {
    List<SourceLine> lines = folder.read(id.file(), folder.encoding()).lines();
    this.marked = marked;
    this.page = new Piece(id.file(), "", lines, Optional.empty(), 0);
    this.lineCount = lines.size();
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
