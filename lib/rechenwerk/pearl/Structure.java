package rechenwerk.pearl;

import java.util.Optional;
import java.util.function.Supplier;

/** Parses the two ends of what nests, and notes when they are faulty. */
final class Structure {
  private final Tokens tokens;
  private int damages;
  private int lastUnclosed = -1;

  Structure(Tokens tokens) {
    this.tokens = tokens;
  }

  /** How often heads or the block structure were faulty, which makes all scopes doubtful. */
  int damages() {
    return damages;
  }

  /** The head of a task or procedure. After an error, the body is sought at the next landmark. */
  <T> Optional<T> head(Supplier<T> parser) {
    int start = tokens.mark();
    try {
      return Optional.of(parser.get());
    } catch (Rejection reported) {
      damages++;
      tokens.skipUnit(start - 1);
      return Optional.empty();
    }
  }

  /** Whether the module or the next task has been reached, which no body can contain. */
  boolean atModuleLevel() {
    return tokens.atEnd()
        || tokens.atKeyword("MODEND")
        || tokens.atKeyword("MODULE")
        || tokens.atLabelled("TASK");
  }

  /** Reports an ELSE after the ELSE of the same IF. */
  void surplusElse() {
    damages++;
    Token word = tokens.take();
    tokens.findings().report(word, SyntaxProblem.WITHOUT_IF, word);
  }

  /** Takes END or FI. Of several that are missing at one place, only the innermost is reported. */
  Token close(String word, Token opening) {
    Token closing = tokens.peek();
    if (tokens.acceptKeyword(word)) {
      lenientSemicolon();
    } else if (lastUnclosed != tokens.mark()) {
      damages++;
      lastUnclosed = tokens.mark();
      tokens.mistake(SyntaxProblem.UNCLOSED, word, opening, opening.position().lineNumber());
    }
    return closing;
  }

  /** A semicolon whose absence is reported, but changes nothing. */
  void lenientSemicolon() {
    if (!tokens.accept(";")) {
      tokens.findings().report(tokens.peek(-1).end(), SyntaxProblem.SEMICOLON);
      tokens.skipLoneName();
    }
  }
}
