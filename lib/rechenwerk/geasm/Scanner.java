package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.SourceText;
import rechenwerk.geasm.Token.Kind;
import rechenwerk.geasm.Type.Keyword;

/** Splits what is left of a card into tokens, and takes out the keywords of a type (2.2.4). */
final class Scanner {
  private final Card card;
  private final Alphabet alphabet;
  private final List<Keyword> keywords;
  private final List<Keyword> found = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();

  Scanner(Card card, Alphabet alphabet, List<Keyword> keywords) {
    this.card = card;
    this.alphabet = alphabet;
    this.keywords = keywords;
  }

  /** Takes the rest of the statement. */
  List<Token> rest() {
    while (!card.atEnd()) {
      step();
    }
    return tokens;
  }

  /** Takes tokens up to the next delimiter of class V. */
  List<Token> expression() {
    while (!card.atEnd()) {
      int start = card.column();
      step();
      if (!tokens.isEmpty() && last().kind() == Kind.SIGN) {
        tokens.remove(tokens.size() - 1);
        card.moveTo(start);
        break;
      }
    }
    return tokens;
  }

  /** The keywords that were met, each once. */
  List<Keyword> keywordsFound() {
    return found;
  }

  private void step() {
    int start = card.column();
    int character = card.peek();
    Optional<Keyword> keyword = keywordAt(start);
    if (keyword.isPresent()) {
      take(keyword.get());
    } else if (alphabet.isAlphanumeric(character)) {
      addTerm(Kind.WORD, word(), start);
    } else if (alphabet.isCodeSign(character)) {
      addTerm(Kind.CHARACTERS, codedCharacter(), start);
    } else if (alphabet.isQuote(character)) {
      addTerm(Kind.CHARACTERS, quoted(), start);
    } else {
      addSign(character);
    }
  }

  private void addSign(int character) {
    int start = card.column();
    Optional<String> advice = SourceText.typographicQuoteAdvice(character);
    if (advice.isPresent() || Character.isISOControl(character)) {
      String detail = advice.orElse("remove the control character with the code " + character);
      throw new Fault(ErrorKind.EXPRESSION, start, detail);
    }
    card.takeTyped();
    boolean operator = alphabet.operator(character).isPresent();
    // A star can be the program counter too, where no term stands before it.
    if (character == alphabet.counter() && !(operator && followsTerm())) {
      addTerm(Kind.WORD, card.since(start), start);
    } else {
      tokens.add(new Token(operator ? Kind.OPERATOR : Kind.SIGN, card.since(start), start));
    }
  }

  private void addTerm(Kind kind, String text, int column) {
    if (followsTerm()) {
      tokens.add(new Token(Kind.BLANK, " ", column));
    }
    tokens.add(new Token(kind, text, column));
  }

  private boolean followsTerm() {
    return !tokens.isEmpty() && last().isTerm();
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }

  private String word() {
    int start = card.column();
    do {
      card.takeTyped();
    } while (alphabet.isAlphanumeric(card.at(card.column())) && keywordAt(card.column()).isEmpty());
    return card.since(start);
  }

  /** 2.2.6: the character after the sign counts, and all up to the next delimiter is ignored. */
  private String codedCharacter() {
    card.takeTyped();
    int character = card.takeTyped();
    while (alphabet.isAlphanumeric(card.peek())) {
      card.takeTyped();
    }
    // A card is filled up with blanks.
    return Character.toString(character == Card.END ? ' ' : character);
  }

  /** Inside the quotes, two of them stand for one. */
  private String quoted() {
    int start = card.column();
    int quote = card.takeTyped();
    StringBuilder text = new StringBuilder();
    while (true) {
      int character = card.takeTyped();
      if (character == Card.END) {
        throw new Fault(ErrorKind.TEXT_SYNTAX, start, "the closing quote is missing");
      }
      if (character == quote && card.at(card.column()) != quote) {
        return text.toString();
      }
      text.appendCodePoint(character == quote ? card.takeTyped() : character);
    }
  }

  private void take(Keyword keyword) {
    card.moveTo(card.column() + keyword.length());
    if (found.stream().noneMatch(earlier -> earlier.text().equals(keyword.text()))) {
      found.add(keyword);
    }
  }

  private Optional<Keyword> keywordAt(int column) {
    Keyword longest = null;
    for (Keyword keyword : keywords) {
      if (standsAt(keyword, column) && (longest == null || keyword.length() > longest.length())) {
        longest = keyword;
      }
    }
    return Optional.ofNullable(longest);
  }

  /** A sign counts anywhere, but the keyword I is not found in the name INDEX. */
  private boolean standsAt(Keyword keyword, int column) {
    int after = column;
    for (int offset = 0; offset < keyword.text().length(); after++) {
      int character = keyword.text().codePointAt(offset);
      if (card.at(after) != character) {
        return false;
      }
      offset += Character.charCount(character);
    }
    return !continuesName(column, column - 1) && !continuesName(after - 1, after);
  }

  private boolean continuesName(int inside, int outside) {
    return Character.isLetterOrDigit(card.at(inside)) && alphabet.isAlphanumeric(card.at(outside));
  }
}
