package rechenwerk.geasm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Abort;
import rechenwerk.core.Invocation;
import rechenwerk.core.SourceLine;

/** The files of a run. Each is read once, so that both passes see the same cards. */
final class Library {
  private final Invocation invocation;
  private final Map<String, List<SourceLine>> read = new HashMap<>();

  Library(Invocation invocation) {
    this.invocation = invocation;
  }

  /** A file that the command line names. */
  Deck.Source source(String name) {
    int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
    return new Deck.Source(name, lines(name), name.substring(0, folderEnd), true);
  }

  boolean has(String name) {
    return read.containsKey(name) || invocation.exists(name);
  }

  /** Whether the run has taken cards from a file of this name. */
  boolean hasRead(String name) {
    return read.containsKey(name) && !name.equals(Invocation.STANDARD_STREAM);
  }

  /** A file that a card names; one that cannot be read is error 23. */
  List<SourceLine> lines(String name, int column) {
    try {
      return lines(name);
    } catch (Abort failure) {
      throw new Fault(ErrorKind.LIBRARY, column, name + ": " + failure.getMessage());
    }
  }

  private List<SourceLine> lines(String name) {
    return read.computeIfAbsent(name, file -> invocation.readSource(file).lines());
  }
}
