package rechenwerk.book;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import rechenwerk.book.print.Epub;
import rechenwerk.book.print.Fonts;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Resources;

/** Writes a checked book as one file, a PDF or an EPUB. */
final class Volume {
  private static final String RESOURCES = "book/print/resources/";

  private final BookFolder folder;
  private final Execution execution;
  private final OutputFormat format;

  /** Asciidoctor reads pictures and styles from this folder, and writes into it. */
  private final String work;

  private final List<Diagnostic> problems = new ArrayList<>();

  Volume(BookFolder folder, Execution execution, OutputFormat format) {
    this.folder = folder;
    this.execution = execution;
    this.format = format;
    this.work = format.file() + ".new";
  }

  /** Returns the problems. If one of them is an error, the old file has stayed. */
  List<Diagnostic> write(List<Article> articles) {
    folder.delete(work);
    try {
      for (String asset : folder.assets()) {
        folder.write(work + "/" + asset, folder.bytes(BookFolder.CHAPTERS + "/" + asset));
      }
      // No picture has a name that starts with an underscore.
      folder.write(work + "/_/theme.yml", Resources.text(RESOURCES + "theme.yml"));
      folder.write(work + "/_/epub3.scss", Resources.text(RESOURCES + "epub3.scss"));
      folder.write(work + "/_/epub3-css3-only.scss", "");
      byte[] content = convert(new BackMatter(execution.book(), articles));
      if (problems.stream().noneMatch(Diagnostic::isError)) {
        folder.write(format.file(), content);
      }
      return problems.stream().distinct().toList();
    } finally {
      folder.delete(work);
    }
  }

  private byte[] convert(BackMatter backMatter) {
    List<Page> pages = new ArrayList<>(execution.book().pages());
    pages.addAll(backMatter.chapters().keySet());
    Anchors anchors = new Anchors(pages, format);
    PageSource source = Manuscript.of(folder, execution.book(), backMatter, anchors);
    Path base = folder.root().resolve(work).toAbsolutePath().normalize();
    Options options =
        Options.builder()
            .safe(SafeMode.SECURE)
            .backend(format == OutputFormat.PDF ? "pdf" : "epub3")
            .docType("book")
            .sourcemap(true)
            .standalone(true)
            .baseDir(base.toFile())
            .toFile(base.resolve("_/book").toFile())
            .attributes(attributes(base.resolve("_")))
            .build();
    AsciiDoc.write(folder, source, options, execution, anchors, problems::add);
    problems.addAll(MissingCharacters.in(source, execution));
    byte[] content = folder.bytes(work + "/_/book");
    return format == OutputFormat.EPUB ? Epub.withOurFonts(content) : content;
  }

  private org.asciidoctor.Attributes attributes(Path styles) {
    String title = execution.book().pages().get(0).title();
    return org.asciidoctor.Attributes.builder()
        .attribute("toc", "")
        .attribute("toclevels", "1")
        .attribute("outlinelevels", "2")
        .attribute("tabsize!", "")
        .attribute(
            "uuid", "urn:uuid:" + UUID.nameUUIDFromBytes(title.getBytes(StandardCharsets.UTF_8)))
        .attribute("compress", "")
        .attribute("pdf-theme", styles.resolve("theme.yml").toString())
        .attribute("pdf-fontsdir", Fonts.folder() + ";GEM_FONTS_DIR")
        .attribute("epub3-stylesdir", styles.toString())
        .build();
  }
}
