package rechenwerk.ps440;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** Cuts a source into basic symbols (I 3.1 and 3.2), and drops its comments. */
final class Scanner {
  private static final int LONGEST_NUMBER = 200;
  private static final int LONGEST_EXPONENT = 4;
  private static final List<String> EXPONENT_MARKS = List.of("E", "₁₀", "⏨");

  private final Cursor cursor;
  private final Quotations quotations;
  private final Listing listing;
  private final Problems problems;
  private final List<Token> tokens = new ArrayList<>();

  Scanner(List<SourceLine> lines, Listing listing, Problems problems) {
    this.cursor = new Cursor(lines);
    this.quotations = new Quotations(cursor, listing, problems);
    this.listing = listing;
    this.problems = problems;
  }

  List<Token> scan() {
    cursor.takeWhile(Character::isWhitespace);
    while (!cursor.atEnd()) {
      Position start = cursor.position();
      try {
        add(token(start));
      } catch (Rejection rejection) {
        problems.error(rejection);
        add(new Token(TokenKind.FAULTY, "", start));
      }
      cursor.takeWhile(Character::isWhitespace);
    }
    tokens.add(new Token(TokenKind.END_OF_FILE, "", cursor.position()));
    return tokens;
  }

  private void add(Token token) {
    if (token.is(TokenKind.COMMENT)) {
      skipComment(token.position());
      return;
    }
    int last = tokens.size() - 1;
    Optional<TokenKind> joined =
        last < 0 ? Optional.empty() : tokens.get(last).kind().joinedWith(token.kind());
    if (joined.isPresent()) {
      Token first = tokens.remove(last);
      add(new Token(joined.get(), first.text() + token.text(), first.position()));
    } else {
      tokens.add(token);
    }
  }

  private Token token(Position start) {
    int first = cursor.peek();
    if (Cursor.isLetter(first)) {
      String word = cursor.takeWhile(Cursor::isLetterOrDigit);
      return new Token(TokenKind.spelled(word).orElse(TokenKind.NAME), word, start);
    }
    if (Cursor.isDigit(first) || startsFraction()) {
      return Token.of(number(start), start);
    }
    if (first == '\'' || first == '"') {
      return quotations.scan();
    }
    return cursor.skip("*/") || cursor.skip("×/") ? tasSequence(start) : symbol(start);
  }

  private void skipComment(Position start) {
    while (!cursor.atEnd()) {
      Position end = cursor.position();
      if (cursor.skip(";") || cursor.skip(".,")) {
        listing.flag(start, end, Listing.Flag.COMMENT);
        return;
      }
      cursor.advance();
    }
    problems.error(start, "this comment is never closed; end it with a semicolon");
  }

  private Token tasSequence(Position start) {
    StringBuilder text = new StringBuilder();
    while (!cursor.skip("/*") && !cursor.skip("/×")) {
      if (cursor.atEnd()) {
        throw new Rejection(start, "this TAS sequence is never closed; end it with /*");
      }
      text.appendCodePoint(cursor.raw(0));
      cursor.advance();
    }
    listing.flag(start, cursor.position(), Listing.Flag.TAS_SEQUENCE);
    return new Token(TokenKind.TAS_SEQUENCE, text.toString(), start);
  }

  private Token symbol(Position start) {
    StringBuilder ahead = new StringBuilder();
    for (int index = 0; index < TokenKind.LONGEST_SYMBOL; index++) {
      // In X.=.5 the second point belongs to the number.
      boolean fraction = cursor.peek(index) == '.' && Cursor.isDigit(cursor.peek(index + 1));
      ahead.appendCodePoint(fraction && ahead.toString().endsWith("=") ? ' ' : cursor.peek(index));
    }
    for (int length = TokenKind.LONGEST_SYMBOL; length > 0; length--) {
      String spelling = ahead.substring(0, length);
      Optional<TokenKind> kind = TokenKind.spelled(spelling);
      if (kind.isPresent()) {
        cursor.advance(length);
        return new Token(kind.get(), spelling, start);
      }
    }
    int character = cursor.raw(0);
    cursor.advance();
    String unknown = Diagnostic.character(character) + " is no symbol of PS440";
    throw new Rejection(start, SourceText.typographicQuoteAdvice(character).orElse(unknown));
  }

  private boolean startsFraction() {
    return cursor.peek() == '.' && Cursor.isDigit(cursor.peek(1));
  }

  private Literal number(Position start) {
    String digits = cursor.takeWhile(Cursor::isDigit);
    String fraction = "";
    if (startsFraction()) {
      cursor.advance();
      fraction = "." + cursor.takeWhile(Cursor::isDigit);
    }
    Optional<String> exponent = exponent();
    if (digits.length() + fraction.length() > LONGEST_NUMBER) {
      throw new Rejection(start, "a number has at most " + LONGEST_NUMBER + " digits");
    }
    if (fraction.isEmpty() && exponent.isEmpty()) {
      return new Literal.Whole(new BigInteger(digits));
    }
    if (exponent.orElse("").replaceFirst("^[-+]?0*", "").length() > LONGEST_EXPONENT) {
      throw new Rejection(start, "the exponent is far outside the floating-point range");
    }
    int power = Integer.parseInt(exponent.orElse("0"));
    return new Literal.Real(new BigDecimal(digits + fraction).scaleByPowerOfTen(power));
  }

  /** An E that no digit follows starts the next word (I 3.2.3). */
  private Optional<String> exponent() {
    for (String mark : EXPONENT_MARKS) {
      for (String sign : List.of("", "+", "-")) {
        String lead = mark + sign;
        if (Cursor.isDigit(cursor.peek(lead.length())) && cursor.skip(lead)) {
          return Optional.of(sign + cursor.takeWhile(Cursor::isDigit));
        }
      }
    }
    return Optional.empty();
  }
}
