package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Diagnostic;

/** A piece of a statement, and the column at which it starts. */
record Token(Kind kind, String text, int column) {
  /** What the character classes make of it. */
  enum Kind {
    /** A name or a number. */
    WORD,
    /** Characters that stand for their codes; the text has no quotes. */
    CHARACTERS,
    OPERATOR,
    /** A delimiter of class V. */
    SIGN,
    /** Blanks between two terms, where they are a delimiter (2.2.1). */
    BLANK
  }

  boolean isTerm() {
    return kind == Kind.WORD || kind == Kind.CHARACTERS;
  }

  boolean belongsToExpression() {
    return isTerm() || kind == Kind.OPERATOR;
  }

  /** Whether this is the given delimiter, be it of class IV or V. */
  boolean is(int sign) {
    return !isTerm() && text.codePointAt(0) == sign;
  }

  /** Whether the next token follows with neither a blank nor a keyword between. */
  boolean touches(Token next) {
    return column + text.codePointCount(0, text.length()) == next.column;
  }

  /** An error whose text goes on from this token as its subject. */
  Fault fault(ErrorKind error, String predicate) {
    return new Fault(error, column, Diagnostic.quote(text) + " " + predicate);
  }

  /** The tokens as one text, for a message or a picture. */
  static String join(List<Token> tokens) {
    StringBuilder joined = new StringBuilder();
    for (Token token : tokens) {
      joined.append(token.kind == Kind.CHARACTERS ? "\"" : "").append(token.text);
    }
    return joined.toString();
  }

  /** The runs of tokens between the signs, of which there is always one more. */
  static List<List<Token>> split(List<Token> tokens, int sign) {
    List<List<Token>> runs = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < tokens.size(); index++) {
      if (tokens.get(index).is(sign)) {
        runs.add(tokens.subList(start, index));
        start = index + 1;
      }
    }
    runs.add(tokens.subList(start, tokens.size()));
    return runs;
  }
}
