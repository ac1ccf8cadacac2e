package rechenwerk.book;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rechenwerk.core.Markup;

/** The contents beside a page, and the links to its neighbours, as HTML. */
final class Navigation {
  /** What the contents call the page that opens a part. */
  static final String INTRODUCTION = "Introduction";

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

  /** What stands before a page's title to say which part it is in, if that needs saying. */
  String partPrefix(Page page) {
    return page.id().part().isEmpty() || opensPart(page) ? "" : partTitle(page.id()) + ": ";
  }

  /** All pages after the front page. Only the current part and the current page are unfolded. */
  String contents(Page current) {
    return contents(current, part -> part.equals(current.id().part()));
  }

  /** The same with all parts unfolded, for a book that has no front page of its own. */
  String unfoldedContents(Page current) {
    return contents(current, part -> true);
  }

  private String contents(Page current, Predicate<String> unfolded) {
    StringBuilder html = new StringBuilder("<ul>\n");
    Set<String> listedParts = new HashSet<>();
    for (Page page : pages.subList(1, pages.size())) {
      String part = page.id().part();
      if (part.isEmpty()) {
        html.append(entry(current, page, page.title()));
      } else if (listedParts.add(part)) {
        html.append(unfolded.test(part) ? "<li><details open>" : "<li><details>");
        html.append("<summary>").append(partTitle(page.id())).append("</summary>\n<ul>\n");
        html.append(entriesOfPart(current, part)).append("</ul></details></li>\n");
      }
    }
    return html.append("</ul>").toString();
  }

  private String entriesOfPart(Page current, String part) {
    return pages.stream()
        .filter(page -> page.id().part().equals(part))
        .map(page -> entry(current, page, opensPart(page) ? INTRODUCTION : page.title()))
        .collect(Collectors.joining());
  }

  private static String entry(Page current, Page page, String title) {
    boolean isCurrent = page.id().equals(current.id());
    String link = link(current, page, isCurrent ? " aria-current=\"page\"" : "", title);
    return "<li>" + link + (isCurrent ? sections(page) : "") + "</li>\n";
  }

  String neighbours(Page current) {
    int index = pages.indexOf(current);
    return neighbour(current, index - 1, "prev", "Previous")
        + neighbour(current, index + 1, "next", "Next");
  }

  private String neighbour(Page current, int index, String relation, String label) {
    if (index < 0 || index == pages.size()) {
      return "";
    }
    Page page = pages.get(index);
    String text = "<small>" + label + "</small> " + page.title();
    return link(current, page, " rel=\"" + relation + "\"", text) + "\n";
  }

  static boolean opensPart(Page page) {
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

  private static String link(Page from, Page to, String attributes, String text) {
    return "<a href=\"" + from.id().linkTo(to.id()) + "\"" + attributes + ">" + text + "</a>";
  }
}
