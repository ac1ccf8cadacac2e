package rechenwerk.book;

/** What {@code book build} makes. */
enum OutputFormat {
  HTML(Site.TARGET + "/index.html"),
  PDF("build/book.pdf"),
  EPUB("build/book.epub");

  private final String file;

  OutputFormat(String file) {
    this.file = file;
  }

  /** The file that a reader opens. */
  String file() {
    return file;
  }
}
