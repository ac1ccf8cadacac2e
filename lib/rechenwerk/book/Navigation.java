package rechenwerk.book;

import java.util.List;
import rechenwerk.core.Markup;

/** The contents beside a page, and the links to its neighbours, as HTML. */
final class Navigation {
  private final List<Page> pages;

  Navigation(List<Page> pages) {
    this.pages = pages;
  }

  /** The title of the front page. */
  String bookTitle() {
    return pages.get(0).title();
  }

  /** The title of the part that holds a page: that of its folder's index, or the folder's name. */
  String partTitle(PageId id) {
    if (id.part().isEmpty()) {
      return bookTitle();
    }
    return pages.stream()
        .filter(page -> opensPart(page) && page.id().part().equals(id.part()))
        .map(Page::title)
        .findFirst()
        .orElse(Markup.escape(id.part()));
  }

  /** All pages after the front page, grouped by part, with the sections of the current one. */
  String contents(Page current) {
    StringBuilder html = new StringBuilder("<ul>\n");
    String part = "";
    for (Page page : pages.subList(1, pages.size())) {
      boolean inPart = !page.id().part().isEmpty();
      if (inPart && !page.id().part().equals(part) && !opensPart(page)) {
        html.append("<li class=\"part\">").append(partTitle(page.id())).append("</li>\n");
      }
      part = page.id().part();
      html.append("<li class=\"")
          .append(inPart && !opensPart(page) ? "chapter" : "part")
          .append("\">");
      boolean isCurrent = page.id().equals(current.id());
      html.append(link(current, page, isCurrent ? " aria-current=\"page\"" : "", ""));
      html.append(isCurrent ? sections(page) : "").append("</li>\n");
    }
    return html.append("</ul>").toString();
  }

  String neighbours(Page current) {
    int index = pages.indexOf(current);
    String previous =
        index == 0
            ? ""
            : link(current, pages.get(index - 1), " rel=\"prev\"", "<small>Previous</small> ");
    String next =
        index == pages.size() - 1
            ? ""
            : link(current, pages.get(index + 1), " rel=\"next\"", "<small>Next</small> ");
    return previous + "\n" + next;
  }

  private static boolean opensPart(Page page) {
    return page.id().path().equals(page.id().part() + "/" + PageId.FRONT.path());
  }

  private static String sections(Page page) {
    StringBuilder html = new StringBuilder();
    for (Page.Heading heading : page.headings()) {
      html.append("<li><a href=\"#").append(Markup.escape(heading.anchor())).append("\">");
      html.append(heading.title()).append("</a></li>\n");
    }
    return html.isEmpty() ? "" : "\n<ul class=\"sections\">\n" + html + "</ul>";
  }

  private static String link(Page from, Page to, String attributes, String label) {
    return "<a href=\""
        + from.id().linkTo(to.id())
        + "\""
        + attributes
        + ">"
        + label
        + to.title()
        + "</a>";
  }
}
