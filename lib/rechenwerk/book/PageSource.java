package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * The text of one page as it was given to Asciidoctor: the page's file, and a piece for each
 * include. Asciidoctor forgets which file a verbatim line came from and strips its trailing blanks,
 * which count in STAGE 2. This class gives both back.
 */
final class PageSource {
  /** The lines that one include contributes, or the page itself. */
  static final class Piece {
    private final String handle;
    private final String file;
    private final String selection;
    private final List<SourceLine> lines;
    private final Piece parent;
    private final Map<Integer, Piece> includesByLine = new HashMap<>();
    private final List<Integer> positions = new ArrayList<>();

    private Piece(
        String handle, String file, String selection, List<SourceLine> lines, Piece parent) {
      this.handle = handle;
      this.file = file;
      this.selection = selection;
      this.lines = lines;
      this.parent = parent;
    }

    /** The file name under which Asciidoctor knows the piece. */
    String handle() {
      return handle;
    }

    String file() {
      return file;
    }

    String text() {
      return new SourceText(lines).text();
    }

    /** Where a line of the piece, counted from 1, was written. */
    Location locate(int line) {
      return lines.isEmpty() ? Location.of(file) : lines.get(indexOf(line)).location();
    }

    int depth() {
      return parent == null ? 0 : parent.depth() + 1;
    }

    /** Whether this piece, or one around it, is this selection of lines from this file. */
    boolean isWithin(String otherFile, String otherSelection) {
      return file.equals(otherFile) && selection.equals(otherSelection)
          || parent != null && parent.isWithin(otherFile, otherSelection);
    }

    private int indexOf(int line) {
      return Math.max(1, Math.min(line, lines.size())) - 1;
    }
  }

  private final Piece page;
  private final Map<String, Piece> includes = new HashMap<>();
  private final List<SourceLine> expanded = new ArrayList<>();

  PageSource(PageId id, SourceText text) {
    this.page = new Piece("", id.file(), "", text.lines(), null);
  }

  Piece page() {
    return page;
  }

  /** The piece of a handle. Asciidoctor has none for the page itself. */
  Piece piece(String handle) {
    return includes.getOrDefault(handle, page);
  }

  /** Records the include directive on a line of a piece. */
  Piece include(Piece parent, int line, String file, String selection, List<SourceLine> lines) {
    // Asciidoctor looks for directives in an include only if its name ends as AsciiDoc does.
    String handle = "piece-" + includes.size() + (BookFolder.isAsciiDoc(file) ? ".adoc" : ".txt");
    Piece piece = new Piece(handle, file, selection, lines, parent);
    includes.put(handle, piece);
    parent.includesByLine.put(line, piece);
    return piece;
  }

  /** The exact text of the block that starts on a line, given its lines as Asciidoctor has them. */
  SourceText restore(Piece piece, int line, List<String> parsed) {
    if (expanded.isEmpty()) {
      expand(page);
    }
    int start = piece.positions.get(piece.indexOf(line));
    String opening = expanded.get(start).text().strip();
    boolean delimited = opening.matches("-{2,}|\\.{4,}|```.*");
    String closing = opening.startsWith("```") ? "```" : opening;
    int next = delimited ? start + 1 : start;

    List<SourceLine> lines = new ArrayList<>();
    for (String text : parsed) {
      OptionalInt found = find(text, next, delimited ? closing : "");
      if (found.isPresent()) {
        SourceLine written = expanded.get(found.getAsInt());
        String trailing = written.text().substring(written.text().stripTrailing().length());
        lines.add(new SourceLine(written.location(), text.stripTrailing() + trailing));
        next = found.getAsInt() + 1;
      } else {
        lines.add(
            new SourceLine(expanded.get(Math.min(next, expanded.size() - 1)).location(), text));
      }
    }
    return new SourceText(lines);
  }

  /** Searches on, since directives and the lines that they exclude are missing from the block. */
  private OptionalInt find(String text, int from, String closing) {
    String wanted = PrintedResult.withoutSpacing(text);
    for (int index = from; index < expanded.size(); index++) {
      String written = expanded.get(index).text();
      String candidate = PrintedResult.withoutSpacing(written);
      if (candidate.equals(wanted) || candidate.equals("\\" + wanted)) {
        return OptionalInt.of(index);
      }
      if (written.stripTrailing().equals(closing)) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  private void expand(Piece piece) {
    for (SourceLine line : piece.lines) {
      piece.positions.add(expanded.size());
      expanded.add(line);
      Piece included = piece.includesByLine.get(piece.positions.size());
      if (included != null) {
        expand(included);
      }
    }
  }
}
