package rechenwerk.cell;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Host;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Outcome;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.Tool;

/**
 * A cell with all its text at hand.
 *
 * @param used the blocks that go before its own text, in order
 * @param text its own text; for a binary file that no other cell writes, a dump of it
 * @param files the blocks that it sees as files, by name
 */
public record Job(
    Tool tool,
    String name,
    Location location,
    List<String> ownArguments,
    List<SourceText> used,
    SourceText text,
    Optional<SourceText> input,
    Map<String, SourceText> files) {

  /** The name under which the tool finds the cell's source. */
  public String fileName() {
    return name + "." + tool.fileExtension();
  }

  /** All that follows the tool's name on a command line. */
  public List<String> arguments() {
    return tool.cellArguments(fileName(), ownArguments, input.isPresent());
  }

  /**
   * The content of the cell's file; empty if that is a binary file which was not written.
   *
   * @param from the result of the cell from which this one takes its source
   */
  public Optional<byte[]> content(Optional<Result> from) {
    if (tool.readsText()) {
      return Optional.of(encode(source(from)));
    }
    if (from.isEmpty()) {
      return WrittenFile.undump(text.text());
    }
    return from.get().fileFor(tool).map(WrittenFile::bytes);
  }

  /** Runs the cell in a workspace of its own, after the cell that gave {@code from}. */
  public Result run(Optional<Result> from, Budget budget) {
    Optional<byte[]> content = content(from);
    if (content.isEmpty()) {
      return withoutFile(from);
    }
    MemoryWorkspace workspace = new MemoryWorkspace();
    files.forEach(workspace::put);
    if (tool.readsText()) {
      workspace.put(fileName(), source(from));
    } else {
      workspace.put(fileName(), content.get());
    }
    return run(workspace, content.get(), budget);
  }

  private Result run(MemoryWorkspace workspace, byte[] source, Budget budget) {
    SourceText typed = input.orElse(new SourceText(List.of()));
    // Entered as a file too, so that diagnostics on standard input point into the chapter.
    workspace.put(Invocation.STANDARD_INPUT_NAME, typed);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Host host =
        new Host(workspace, new ByteArrayInputStream(encode(typed)), output, errors, budget);
    Outcome outcome = host.run(tool, arguments());

    List<WrittenFile> written = new ArrayList<>();
    workspace.written().forEach((file, bytes) -> written.add(new WrittenFile(file, bytes)));
    return new Result(name, source, decode(output), decode(errors), written, outcome);
  }

  /** The cell's file: the blocks it uses, the output of its {@code from} cell, its own lines. */
  private SourceText source(Optional<Result> from) {
    List<SourceLine> lines = new ArrayList<>();
    used.forEach(block -> lines.addAll(block.lines()));
    if (from.isPresent()) {
      String origin = "output of " + from.get().name();
      int number = 0;
      for (String line : from.get().standardOutput().lines().toList()) {
        lines.add(new SourceLine(Location.of(origin, ++number), line));
      }
    }
    lines.addAll(text.lines());
    return new SourceText(lines);
  }

  private Result withoutFile(Optional<Result> from) {
    String message =
        from.map(writer -> Diagnostic.quote(writer.name()))
            .map(writer -> "the cell " + writer + " wrote no file; name one in its args")
            .orElse("write the file's bytes in hexadecimal, with blanks between them");
    Diagnostic lack = Diagnostic.error(location, message);
    Outcome outcome = new Outcome(ExitStatus.USAGE, List.of(lack), 0, false);
    return new Result(name, new byte[0], "", lack.render(), List.of(), outcome);
  }

  private static byte[] encode(SourceText source) {
    return source.text().getBytes(StandardCharsets.UTF_8);
  }

  private static String decode(ByteArrayOutputStream stream) {
    return new String(stream.toByteArray(), StandardCharsets.UTF_8);
  }
}
