package rechenwerk.book;

import java.util.List;

/** The pages that the engine adds after the chapters. */
enum Appendix {
  PLAYGROUND("playground", "Playground"),
  GLOSSARY("glossary", "Glossary of German terms"),
  REPORTS("reports", "The reports, section by section"),
  PRINTED_RESULTS("printed-results", "Printed results and errata");

  private final String path;
  private final String title;

  Appendix(String path, String title) {
    this.path = path;
    this.title = title;
  }

  /** The page, under another name if a chapter has taken its own. */
  Page pageIn(Book book) {
    String free = path;
    while (book.hasPage(new PageId(free))) {
      free += "-list";
    }
    return Page.bare(new PageId(free), title, List.of());
  }
}
