package rechenwerk.book;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.Treeprocessor;
import org.asciidoctor.log.LogHandler;
import org.asciidoctor.log.LogRecord;
import org.asciidoctor.log.Severity;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** Asciidoctor, set up for a book. It takes seconds to start, so a process has one, when needed. */
final class AsciiDoc {
  private static final Pattern DUPLICATE_ID =
      Pattern.compile("id assigned to .* already in use: (.*)");

  /** Held here because a logger that nobody holds forgets its settings. */
  private static final Logger CONSOLE_LOG = Logger.getLogger("asciidoctor");

  private static Asciidoctor engine;

  private AsciiDoc() {}

  /** Parses a page with its includes and runs an extension on it. Complaints go to the consumer. */
  static synchronized Document load(
      BookFolder folder,
      PageSource source,
      Treeprocessor extension,
      Consumer<Diagnostic> problems) {
    Asciidoctor asciidoctor = engine();
    ExtensionGroup extensions =
        asciidoctor
            .createGroup()
            .includeProcessor(new IncludeResolver(folder, source, problems))
            .inlineMacro(new GermanMacro())
            .treeprocessor(extension);
    LogHandler log = record -> diagnose(record, source).ifPresent(problems);
    extensions.register();
    asciidoctor.registerLogHandler(log);
    try {
      return asciidoctor.load(source.text(source.page()), options());
    } finally {
      asciidoctor.unregisterLogHandler(log);
      extensions.unregister();
    }
  }

  private static Asciidoctor engine() {
    if (engine == null) {
      // Compiling Ruby costs more than it saves here, and native calls draw warnings from Java 24
      // on.
      System.setProperty("jruby.compile.mode", "OFF");
      System.setProperty("jruby.native.enabled", "false");
      CONSOLE_LOG.setUseParentHandlers(false);
      engine = Asciidoctor.Factory.create();
    }
    return engine;
  }

  private static Options options() {
    return Options.builder()
        .safe(SafeMode.SECURE)
        .sourcemap(true)
        .standalone(false)
        .attributes(
            org.asciidoctor.Attributes.builder()
                .attribute("showtitle", "")
                .attribute("sectanchors", "@")
                // Locked, since it would turn the tabs of a cell into blanks.
                .attribute("tabsize!", "")
                .build())
        .build();
  }

  private static Optional<Diagnostic> diagnose(LogRecord record, PageSource source) {
    if (record.getSeverity().compareTo(Severity.WARN) < 0) {
      return Optional.empty();
    }
    Cursor cursor = record.getCursor();
    Location location =
        cursor == null
            ? Location.of(source.page().file())
            : source.piece(cursor.getFile()).locate(cursor.getLineNumber());
    String message = record.getMessage();
    Matcher duplicate = DUPLICATE_ID.matcher(message);
    if (duplicate.matches()) {
      return Optional.of(PageScanner.duplicateId(location, duplicate.group(1)));
    }
    // An unclosed block swallows the cells after it, and a dropped include has none.
    boolean losesCells =
        message.startsWith("unterminated") || message.startsWith("include dropped");
    boolean error = losesCells || record.getSeverity() != Severity.WARN;
    return Optional.of(
        error ? Diagnostic.error(location, message) : Diagnostic.warning(location, message));
  }
}
