package rechenwerk.book;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.Treeprocessor;
import org.asciidoctor.jruby.internal.AsciidoctorCoreException;
import org.asciidoctor.log.LogHandler;
import org.asciidoctor.log.LogRecord;
import org.asciidoctor.log.Severity;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/** Has Asciidoctor work on a book's text with our extensions, and reports its complaints. */
final class AsciiDoc {
  private static final Pattern DUPLICATE_ID =
      Pattern.compile("id assigned to .* already in use: (.*)");
  private static final String MISSING_CHARACTER = "Could not locate the character";

  private AsciiDoc() {}

  /** Parses a page with its includes and runs an extension on it. Complaints go to the consumer. */
  static synchronized Document load(
      BookFolder folder,
      PageSource source,
      Treeprocessor extension,
      Consumer<Diagnostic> problems) {
    ExtensionGroup extensions = extensions(folder, source, problems).treeprocessor(extension);
    return with(
        extensions,
        record -> diagnose(record, source).ifPresent(problems),
        () -> Ruby.asciidoctor().load(source.text(source.page()), options()));
  }

  /** Converts a {@link Manuscript} to the file that the options name. */
  static synchronized void write(
      BookFolder folder,
      PageSource source,
      Options options,
      Execution execution,
      Anchors anchors,
      Consumer<Diagnostic> problems) {
    Ruby.findGems();
    ExtensionGroup extensions =
        extensions(folder, source, problems)
            .inlineMacro(new ReferenceMacro(anchors))
            .treeprocessor(new Typesetter(execution, anchors));
    LogHandler log =
        record -> {
          String message = record.getMessage();
          // The typesetter renames shared ids, and the volume finds where a character is missing.
          if (!DUPLICATE_ID.matcher(message).matches() && !message.startsWith(MISSING_CHARACTER)) {
            diagnose(record, source).ifPresent(problems);
          }
        };
    try {
      with(extensions, log, () -> Ruby.asciidoctor().convert(source.text(source.page()), options));
    } catch (AsciidoctorCoreException failure) {
      String reason = failure.getMessage().lines().findFirst().orElse("");
      throw new Abort(Location.of(BookFolder.CHAPTERS), "Asciidoctor gives up: " + reason);
    }
  }

  private static ExtensionGroup extensions(
      BookFolder folder, PageSource source, Consumer<Diagnostic> problems) {
    return Ruby.asciidoctor()
        .createGroup()
        .includeProcessor(new IncludeResolver(folder, source, problems))
        .inlineMacro(new GermanMacro());
  }

  private static <T> T with(ExtensionGroup extensions, LogHandler log, Supplier<T> work) {
    extensions.register();
    Ruby.asciidoctor().registerLogHandler(log);
    try {
      return work.get();
    } finally {
      Ruby.asciidoctor().unregisterLogHandler(log);
      extensions.unregister();
    }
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
