package rechenwerk.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.TerminalBuilder;
import rechenwerk.core.Terminal;

/** The user's own terminal, with JLine's editing, history and completion. */
final class LineEditor implements Terminal {
  private final LineReader reader;
  private Function<String, Choices> completion;

  private LineEditor() throws IOException {
    // Quotes, backslashes and ! mean nothing to JLine here: they may be delimiters.
    reader =
        LineReaderBuilder.builder()
            .terminal(TerminalBuilder.builder().provider("exec").dumb(true).build())
            .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(null))
            .completer((editor, line, candidates) -> candidates.addAll(candidates(line)))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
  }

  /** Nothing if input or output is redirected. Only a call of this loads JLine. */
  static Optional<Terminal> open() {
    if (System.console() == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(new LineEditor());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public Optional<String> ask(String prompt, Function<String, Choices> choices) {
    completion = choices;
    try {
      return Optional.of(reader.readLine(prompt));
    } catch (UserInterruptException controlC) {
      return Optional.of("");
    } catch (EndOfFileException controlD) {
      return Optional.empty();
    }
  }

  /** JLine replaces all from the last blank, which may include a separator and earlier operands. */
  private List<Candidate> candidates(ParsedLine line) {
    String typed = line.line().substring(0, line.cursor());
    Choices choices = completion.apply(typed);
    int word = line.cursor() - line.wordCursor();
    if (choices.start() < word) {
      return List.of();
    }
    String kept = typed.substring(word, choices.start());
    return choices.candidates().stream().map(choice -> candidate(kept, choice)).toList();
  }

  /** No blank follows a label, since its value must touch it. */
  private static Candidate candidate(String kept, String choice) {
    boolean finished = Character.isLetterOrDigit(choice.charAt(choice.length() - 1));
    return new Candidate(kept + choice, choice, null, null, null, null, finished);
  }
}
