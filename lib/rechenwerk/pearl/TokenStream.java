package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import rechenwerk.pearl.Token.Kind;

/** A way through the tokens of a file: lookahead, the recognition of keywords, and skipping. */
class TokenStream {
  /** Words that surely start something new if they start a line. */
  private static final Set<String> LANDMARKS =
      Set.of("END", "FI", "ELSE", "IF", "FOR", "BEGIN", "DECLARE", "DCL", "PROBLEM", "MODEND");

  private final List<Token> all;

  /** For an opening bracket, the index of its partner in the same statement; otherwise 0. */
  private final int[] partners;

  private int next;

  TokenStream(List<Token> all) {
    this.all = all;
    this.partners = new int[all.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 0; index < all.size(); index++) {
      Token token = all.get(index);
      if (token.is("(")) {
        open.push(index);
      } else if (token.is(")") && !open.isEmpty()) {
        partners[open.pop()] = index;
      } else if (token.is(";")) {
        open.clear();
      }
    }
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return all.get(Math.max(0, Math.min(next + ahead, all.size() - 1)));
  }

  Token take() {
    Token token = peek();
    next += atEnd() ? 0 : 1;
    return token;
  }

  boolean atEnd() {
    return at(Kind.END_OF_FILE);
  }

  /** Whether the scanner has already said what is wrong here, such as a comment that never ends. */
  boolean atFault() {
    return peek(atEnd() ? -1 : 0).kind() == Kind.FAULTY;
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean at(String spelling) {
    return peek().is(spelling);
  }

  boolean accept(String spelling) {
    boolean found = at(spelling);
    next += found ? 1 : 0;
    return found;
  }

  /** How far ahead the first token behind a name and its brackets is. */
  int behindReference(int ahead) {
    int bracket = next + ahead + 1;
    boolean closed = bracket < partners.length && partners[bracket] > 0;
    return closed ? partners[bracket] + 1 - next : ahead + 1;
  }

  boolean atLabel() {
    return at(Kind.NAME) && peek(1).is(":");
  }

  /** Whether an assignment starts here. That is what tells a variable IF from the keyword. */
  boolean atAssignment(int ahead) {
    Token behind = peek(behindReference(ahead));
    return peek(ahead).isName() && (behind.is("=") || behind.is(","));
  }

  /** Whether a word is next and is a keyword, in a place where a statement might also start. */
  boolean atKeyword(String word) {
    return isKeyword(0, word);
  }

  boolean acceptKeyword(String word) {
    return atKeyword(word) && accept(word);
  }

  /** Whether a label and a keyword are next, as in {@code T: TASK}. */
  boolean atLabelled(String word) {
    return atLabel() && isKeyword(2, word);
  }

  private boolean isKeyword(int ahead, String word) {
    return peek(ahead).is(word) && !peek(ahead + 1).is(":") && !atAssignment(ahead);
  }

  /** A mark for {@link #skipUnit} and {@link #namesSince}. */
  int mark() {
    return next;
  }

  /** Skips the rest of a faulty unit and its semicolon, but stops before one of some words. */
  void skipUnit(int start, String... stops) {
    while (!atEnd() && !accept(";")) {
      boolean stop = Arrays.stream(stops).anyMatch(this::at) || startsLine() && atLandmark();
      if (stop && next > start) {
        return;
      }
      take();
    }
  }

  List<Token> namesSince(int start) {
    return all.subList(start, next).stream().filter(Token::isName).toList();
  }

  /** The names from here to the end of the unit or the line. */
  List<Token> namesOfUnit() {
    int end = next;
    while (end < all.size() - 1 && !all.get(end).is(";") && isInThisLine(all.get(end))) {
      end++;
    }
    return all.subList(next, end).stream().filter(Token::isName).toList();
  }

  private boolean isInThisLine(Token token) {
    return token.position().row() == peek().position().row();
  }

  /** Skips the name and semicolon that other languages allow, as in {@code END MAIN;}. */
  void skipLoneName() {
    if (at(Kind.NAME) && peek(1).is(";") && !startsLine() && !atLandmark()) {
      next += 2;
    }
  }

  /** Whether a new unit seems to start here, although no semicolon has ended the last. */
  boolean atFreshStart() {
    return startsLine() && at(Kind.NAME) || atLandmark() || atEnd();
  }

  private boolean atLandmark() {
    return LANDMARKS.contains(peek().text()) && atKeyword(peek().text()) || atLabelled("TASK");
  }

  private boolean startsLine() {
    return !isInThisLine(peek(-1));
  }
}
