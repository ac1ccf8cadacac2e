package rechenwerk.book;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.jruby.AsciidoctorJRuby;

/** The JRuby in which Asciidoctor runs. It takes seconds to start, so a process has one. */
final class Ruby {
  /** Held here because a logger that nobody holds forgets its settings. */
  private static final Logger CONSOLE_LOG = Logger.getLogger("asciidoctor");

  /** It repeats each exception that we report. */
  private static final Logger FAILURE_LOG = Logger.getLogger("org.asciidoctor.jruby");

  private static Asciidoctor asciidoctor;
  private static boolean compiles;

  private Ruby() {}

  /** Has JRuby compile hot code, unless it has started. Only long work repays that. */
  static synchronized void expectLongWork() {
    compiles = true;
  }

  /** Starts it, for the first caller. */
  static synchronized Asciidoctor asciidoctor() {
    if (asciidoctor == null) {
      if (!compiles) {
        CompletableFuture.runAsync(Optimiser::keepToEmulators);
      }
      System.setProperty("jruby.compile.mode", compiles ? "JIT" : "OFF");
      // Native calls draw warnings from Java 24 on.
      System.setProperty("jruby.native.enabled", "false");
      // RubyGems takes a third of the start, only to find a folder whose name we know.
      System.setProperty("jruby.cli.rubygems.enable", "false");
      CONSOLE_LOG.setUseParentHandlers(false);
      FAILURE_LOG.setUseParentHandlers(false);
      String version =
          Libraries.property("/META-INF/asciidoctorj-version.properties", "version.asciidoctor");
      asciidoctor =
          AsciidoctorJRuby.Factory.create(
              List.of("uri:classloader:/gems/asciidoctor-" + version + "/lib"));
    }
    return asciidoctor;
  }

  /** Loads RubyGems after all, since the converters for PDF and EPUB need dozens of gems. */
  static void findGems() {
    asciidoctor().requireLibrary("rubygems");
  }
}
