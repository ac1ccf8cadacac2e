package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;

/** The parser's place in the tokens. */
final class Tokens {
  private final List<Token> tokens;
  private int next;
  private int depth;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Position position() {
    return peek().position();
  }

  boolean at(TokenKind kind) {
    return peek().is(kind);
  }

  Token take() {
    Token token = peek();
    if (!token.is(TokenKind.END_OF_FILE)) {
      next++;
    }
    return token;
  }

  boolean skip(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      take();
    }
    return found;
  }

  Token expect(TokenKind kind) {
    if (!at(kind)) {
      throw expected(kind.spelling());
    }
    return take();
  }

  Rejection expected(String what) {
    return new Rejection(position(), "expected " + what + ", but found " + peek().description());
  }

  /** One item, and one more after each comma. */
  <T> List<T> commaList(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (skip(TokenKind.COMMA));
    return items;
  }

  /** What follows a keyword, if the keyword is there. */
  <T> Optional<T> after(TokenKind keyword, Supplier<T> item) {
    return skip(keyword) ? Optional.of(item.get()) : Optional.empty();
  }

  /** Parses a construct that may hold its own kind, within the limit on nesting. */
  <T> T nested(Supplier<T> construct) {
    if (depth > Limits.NESTING) {
      String message = "the program is nested more than " + Limits.NESTING + " deep here";
      throw new Abort(position().line().error(position().column(), message));
    }
    depth++;
    try {
      return construct.get();
    } finally {
      depth--;
    }
  }

  Token previous() {
    return tokens.get(Math.max(0, next - 1));
  }

  int mark() {
    return next;
  }

  List<Token> since(int mark) {
    return tokens.subList(mark, next);
  }

  void returnTo(int mark) {
    next = mark;
  }
}
