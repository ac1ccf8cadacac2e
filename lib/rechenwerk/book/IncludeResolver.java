package rechenwerk.book;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.PreprocessorReader;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/**
 * Takes over {@code include::}, so that an included file is read like any other, stays within the
 * book's folder, and is an error if it is missing.
 */
final class IncludeResolver extends IncludeProcessor {
  private static final int INCLUDES_PER_PAGE = 10_000;

  private final BookFolder folder;
  private final PageSource source;
  private final Consumer<Diagnostic> problems;
  private int includes;
  private long characters;

  IncludeResolver(BookFolder folder, PageSource source, Consumer<Diagnostic> problems) {
    this.folder = folder;
    this.source = source;
    this.problems = problems;
  }

  @Override
  public boolean handles(String target) {
    return true;
  }

  @Override
  public void process(
      Document document, PreprocessorReader reader, String target, Map<String, Object> attributes) {
    Piece parent = source.piece(reader.getFile());
    // The reader has already passed the directive.
    int line = reader.getLineNumber() - 1;
    try {
      String file = resolve(parent, target);
      source.stamps().note(file);
      if (attributes.containsKey("optional-option") && !folder.exists(file)) {
        return;
      }
      String name = include(parent, line, file, new Attributes(attributes));
      reader.pushInclude(source.text(source.piece(name)), name, name, 1, attributes);
    } catch (Abort refusal) {
      Diagnostic cause = refusal.diagnostic(Location.of(target));

      String where = cause.location().line() > 0 ? "line " + cause.location().line() + ": " : "";
      String message =
          "cannot include " + Diagnostic.quote(target) + ": " + where + cause.message();
      problems.accept(Diagnostic.error(parent.locate(line), message));
    }
  }

  private String include(Piece parent, int line, String file, Attributes attributes) {
    Optional<String> ranges = attributes.get("lines");
    Optional<String> tags = attributes.get("tags").or(() -> attributes.get("tag"));
    String selection = ranges.or(() -> tags).orElse("");
    if (parent.isWithin(file, selection)) {
      throw new Abort("it includes itself");
    }
    requireWithinLimits(parent);
    List<SourceLine> lines = folder.read(file, folder.encoding()).lines();
    characters += lines.stream().mapToLong(each -> each.text().length() + 1).sum();
    if (ranges.isPresent()) {
      lines = LineSelection.byNumber(lines, ranges.get());
    } else if (tags.isPresent()) {
      lines = LineSelection.byTag(lines, tags.get());
    }
    return source.include(parent, line, file, selection, lines);
  }

  private void requireWithinLimits(Piece parent) {
    if (parent.depth() == Limits.NESTING) {
      throw new Abort("includes nest past the limit of " + Limits.NESTING);
    }
    if (++includes > INCLUDES_PER_PAGE || characters > Limits.SOURCE_BYTES) {
      throw new Abort(
          "the page is past the limit of "
              + Limits.format(INCLUDES_PER_PAGE)
              + " includes, or "
              + Limits.formatBytes(Limits.SOURCE_BYTES)
              + " in them");
    }
  }

  private static String resolve(Piece parent, String target) {
    try {
      Path file = Path.of(parent.file()).resolveSibling(target).normalize();
      if (file.isAbsolute() || file.startsWith("..") || target.contains("://")) {
        throw new Abort("it lies outside the book's folder");
      }
      return file.toString().replace(File.separatorChar, '/');
    } catch (InvalidPathException invalid) {
      throw new Abort("that is no valid name of a file");
    }
  }
}
