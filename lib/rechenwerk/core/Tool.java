package rechenwerk.core;

import java.util.ArrayList;
import java.util.List;

/**
 * The one way into a language. The command line, a cell of a book and the browser all run a tool
 * through {@link Host#run}. A tool keeps no state between runs, so runs may be parallel.
 */
public interface Tool {
  /** Its name, commands and options. */
  Usage usage();

  /** The usual ending of its source files, without the dot. */
  String fileExtension();

  /** Whether its files are text. If not, a cell takes its file from the cell that wrote it. */
  default boolean readsText() {
    return true;
  }

  /** The words, signs and line ends that one run may take from {@link Invocation#readSource}. */
  default int mostSourceWords() {
    return Limits.SOURCE_WORDS;
  }

  /**
   * Does the work. The run also fails if it adds an error to the diagnostics or throws an {@link
   * Abort}.
   */
  ExitStatus run(Invocation invocation);

  /**
   * The arguments that run a cell: the command (the first one, unless the cell's own arguments name
   * another), the cell's file, then the rest of its own arguments.
   *
   * @param hasInput whether the cell has standard input
   */
  default List<String> cellArguments(String file, List<String> own, boolean hasInput) {
    Usage usage = usage();
    List<String> arguments = new ArrayList<>(own);
    if (usage.commandFor(own).isEmpty()) {
      arguments.add(0, usage.commands().get(0).name());
    }
    arguments.add(usage.hasNamedCommands() ? 1 : 0, file);
    return arguments;
  }
}
