package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.asciidoctor.ast.Document;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;
import rechenwerk.core.Markup;

/** A page as Asciidoctor has parsed it, and the files that went into it. */
final class ParsedPage {
  private final BookFolder folder;
  private final Stamps stamps;

  /** Whether each page that a reference might mean was there. */
  private final Map<PageId, Boolean> lookedUp = new HashMap<>();

  private final Page page;

  /** Kept for the first conversion, which changes it. */
  private Optional<Document> unconverted = Optional.empty();

  ParsedPage(BookFolder folder, PageId id, Set<PageId> allPages) {
    this.folder = folder;
    this.stamps = new Stamps(folder);
    this.page = scan(id, allPages);
  }

  Page page() {
    return page;
  }

  boolean isCurrent() {
    return stamps.areCurrent();
  }

  /** Whether its references mean the same among these pages. */
  boolean fits(Set<PageId> allPages) {
    return allPages.contains(page.id())
        && lookedUp.keySet().stream().allMatch(id -> lookedUp.get(id) == allPages.contains(id));
  }

  /** The page's body as HTML, with the output of its cells. A faulty page has only its title. */
  String convert(Execution execution) {
    if (page.problems().stream().anyMatch(Diagnostic::isError)) {
      return "<h1>" + page.title() + "</h1>";
    }
    CellDecorator decorator = new CellDecorator(page, execution);
    Optional<String> html = unconverted.map(document -> decorator.process(document).convert());
    unconverted = Optional.empty();
    // Where a line only looked like attributes, its mark shows.
    return html.filter(text -> !text.contains(LineMarks.ATTRIBUTE))
        .orElseGet(() -> parseWithoutMarks(decorator).convert());
  }

  private Page scan(PageId id, Set<PageId> allPages) {
    Predicate<PageId> isPage = other -> lookedUp.computeIfAbsent(other, allPages::contains);
    try {
      PageSource source = PageSource.of(folder, id, true, stamps);
      List<Diagnostic> problems = new ArrayList<>();
      PageScanner scanner = new PageScanner(id, isPage, source, problems);
      unconverted = Optional.of(AsciiDoc.load(folder, source, scanner, problems::add));
      return scanner.page();
    } catch (Abort unreadable) {
      List<Diagnostic> problems = List.of(unreadable.diagnostic(Location.of(id.file())));
      return Page.bare(id, Markup.escape(id.path()), problems);
    }
  }

  private Document parseWithoutMarks(CellDecorator decorator) {
    // The problems of this page were reported when it was scanned.
    return AsciiDoc.load(
        folder, PageSource.of(folder, page.id(), false, stamps), decorator, problem -> {});
  }
}
