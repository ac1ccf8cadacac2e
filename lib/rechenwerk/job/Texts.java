package rechenwerk.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rechenwerk.core.Columns;
import rechenwerk.core.Invocation;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.tas.TasLine;

/**
 * The texts that a job can read. Its own files (Texthaltungsdateien) last until it ends. Each line
 * keeps its origin, so an error in a copy of DPS440 still names the line in PS440.
 */
final class Texts {
  private static final int LINE_STEP = 10;
  private static final int LINE_DIGITS = 6;

  private final Invocation invocation;
  private final Folder folder;
  private final Shelf<List<TasLine>> files =
      new Shelf<>("file", "put it beside the job, or let an earlier command make it");

  Texts(Invocation invocation, Folder folder) {
    this.invocation = invocation;
    this.folder = folder;
  }

  Optional<List<TasLine>> replace(String name, Supplier<Optional<List<TasLine>>> work) {
    return files.replace(name, work);
  }

  /** The lines of a program, without card sequence numbers. It must not be empty. */
  List<TasLine> program(Step.Source source) {
    List<TasLine> lines = lines(source);
    if (lines.stream().allMatch(line -> line.text().isBlank())) {
      throw source.name().fault("the text is empty; there is nothing to translate");
    }
    List<SourceLine> cut = asSource(lines).withoutSequenceNumbers().lines();
    return IntStream.range(0, lines.size())
        .mapToObj(row -> new TasLine(cut.get(row).text(), lines.get(row).origin()))
        .toList();
  }

  /** A file that the job has made hides one of that name in its folder. */
  List<TasLine> lines(Step.Source source) {
    Name name = source.name();
    Optional<List<SourceLine>> written = Optional.empty();
    if (name.is(Name.INLINE)) {
      written = Optional.of(source.inline());
    } else if (!files.has(name.text())) {
      written = folder.read(name).map(SourceText::lines);
    }
    List<TasLine> lines =
        written
            .map(text -> text.stream().map(line -> new TasLine(line.text(), line)).toList())
            .orElseGet(() -> files.get(name));
    invocation.meter().spend(lines.stream().mapToLong(line -> line.text().length() + 1L).sum());
    return lines;
  }

  static SourceText asSource(List<TasLine> lines) {
    return new SourceText(
        lines.stream().map(line -> new SourceLine(line.origin().location(), line.text())).toList());
  }

  void printProtocol(List<TasLine> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String number = Columns.decimal((row + 1L) * LINE_STEP, LINE_DIGITS);
      invocation.output().println((number + "  " + lines.get(row).text()).stripTrailing());
    }
  }
}
