package rechenwerk.bench;

import java.nio.file.Path;
import java.util.List;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;

/** The baseline of the book's build: the same pages, with their cells as mere listings. */
public final class PlainAsciidoctor {
  private PlainAsciidoctor() {}

  /** Converts the pages that follow the first argument, the book's folder, into its build/plain. */
  public static void main(String[] arguments) {
    // As in the book engine, which would otherwise have a head start.
    System.setProperty("jruby.compile.mode", "OFF");
    System.setProperty("jruby.native.enabled", "false");
    Asciidoctor asciidoctor = Asciidoctor.Factory.create();
    Path book = Path.of(arguments[0]).toAbsolutePath();
    for (String page : List.of(arguments).subList(1, arguments.length)) {
      Options options =
          Options.builder()
              .safe(SafeMode.UNSAFE)
              .attributes(Attributes.builder().linkCss(true).attribute("copycss!", "").build())
              .mkDirs(true)
              .toDir(book.resolve("build/plain").resolve(page).getParent().toFile())
              .build();
      asciidoctor.convertFile(book.resolve("chapters").resolve(page).toFile(), options);
    }
    System.exit(0);
  }
}
