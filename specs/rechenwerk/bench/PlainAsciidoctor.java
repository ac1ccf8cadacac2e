package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.jruby.AsciidoctorJRuby;

/** The baseline of the book's build: the same pages, with their cells as mere listings. */
public final class PlainAsciidoctor {
  /** The property that asks for a start without RubyGems, as in the book engine. */
  static final String TUNED = "tuned";

  private PlainAsciidoctor() {}

  /** Converts the pages that follow the first argument, the book's folder, into its build/plain. */
  public static void main(String[] arguments) throws IOException {
    // As in the book engine, which would otherwise have a head start.
    System.setProperty("jruby.compile.mode", "OFF");
    System.setProperty("jruby.native.enabled", "false");
    Asciidoctor asciidoctor =
        Boolean.getBoolean(TUNED) ? withoutGems() : Asciidoctor.Factory.create();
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

  private static Asciidoctor withoutGems() throws IOException {
    System.setProperty("jruby.cli.rubygems.enable", "false");
    Properties versions = new Properties();
    versions.load(
        Asciidoctor.class.getResourceAsStream("/META-INF/asciidoctorj-version.properties"));
    String gem = "asciidoctor-" + versions.getProperty("version.asciidoctor");
    return AsciidoctorJRuby.Factory.create(List.of("uri:classloader:/gems/" + gem + "/lib"));
  }
}
