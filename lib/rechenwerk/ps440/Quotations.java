package rechenwerk.ps440;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceText;
import rechenwerk.tr440.Zentralcode;

/** Scans what starts with an apostrophe or a quote: strings, bits and word symbols. */
final class Quotations {
  private static final Pattern BITS = Pattern.compile("([0-3])([HO0B])(\\.?)([0-9A-Z]*)");
  private static final Pattern WORD = Pattern.compile("[A-Z&][A-Z&0-9]*");
  private static final int LONGEST_BITS = 96;
  private static final int ESCAPE_DIGITS = 3;
  private static final int LAST_OCTAD = 255;

  private final Cursor cursor;
  private final Listing listing;
  private final Problems problems;

  Quotations(Cursor cursor, Listing listing, Problems problems) {
    this.cursor = cursor;
    this.listing = listing;
    this.problems = problems;
  }

  Token scan() {
    Position start = cursor.position();
    if (cursor.skip("''")) {
      return string(start, "''");
    }
    if (cursor.skip("\"")) {
      return string(start, "\"");
    }
    cursor.advance();
    // Blanks mean nothing in word symbols and bits (II 3.1, 3.3).
    String text = cursor.takeWhile(Quotations::continuesWord).replaceAll("\\s", "");
    if (!cursor.skip("'")) {
      throw new Rejection(
          start,
          SourceText.typographicQuoteAdvice(cursor.raw(0))
              .orElse("this apostrophe is not closed; a string stands between two on each side"));
    }
    if (WORD.matcher(text).matches()) {
      return new Token(TokenKind.spelled(text).orElse(TokenKind.QUOTED_NAME), text, start);
    }
    return Token.of(bits(text, start), start);
  }

  private static boolean continuesWord(int character) {
    return Cursor.isLetterOrDigit(character)
        || character == '.'
        || Character.isWhitespace(character);
  }

  private static Literal bits(String text, Position start) {
    Matcher parts = BITS.matcher(text);
    if (!parts.matches()) {
      throw new Rejection(
          start, "bits start with a type from 0 to 3 and H, O or B, as in '2HAFFE' (I 3.1.12)");
    }
    int digitWidth =
        switch (parts.group(2)) {
          case "H" -> 4;
          case "B" -> 1;
          default -> 3;
        };
    int radix = 1 << digitWidth;
    String digits = parts.group(4);
    for (char digit : digits.toCharArray()) {
      if (Character.digit(digit, radix) < 0) {
        throw new Rejection(start, "'" + digit + "' is no digit to the base " + radix);
      }
    }
    int width = digits.length() * digitWidth;
    if (width > LONGEST_BITS) {
      throw new Rejection(start, "these are " + width + " bits; even LONG has only 96 (I 3.3.1)");
    }
    int type = Integer.parseInt(parts.group(1));
    boolean leftAligned = !parts.group(3).isEmpty();
    return new Literal.Bits(type, leftAligned, new BigInteger("0" + digits, radix), width);
  }

  private Token string(Position start, String closer) {
    List<Integer> octads = new ArrayList<>();
    Position end = cursor.position();
    while (!closes(closer, octads)) {
      if (cursor.atEnd()) {
        throw new Rejection(start, "this string is never closed; end it with " + closer);
      }
      // A string may run on over the end of a line, which is no character of it (I 3.3).
      if (cursor.raw(0) == '\n') {
        cursor.advance();
      } else {
        character().ifPresent(octads::add);
      }
      end = cursor.position();
    }
    listing.flag(start, end, Listing.Flag.STRING);
    return Token.of(new Literal.Text(octads), start);
  }

  /** Four apostrophes stand for two (I 3.2.5); of three, the first belongs to the string. */
  private boolean closes(String closer, List<Integer> octads) {
    if (!closer.equals("''")) {
      return cursor.skip(closer);
    }
    int apostrophe = Zentralcode.octad('\'').orElseThrow();
    while (cursor.skip("''''")) {
      octads.add(apostrophe);
      octads.add(apostrophe);
    }
    if (!Cursor.isLetter(cursor.peek(3)) && cursor.skip("'''")) {
      octads.add(apostrophe);
      return true;
    }
    return cursor.skip(closer);
  }

  private OptionalInt character() {
    Position position = cursor.position();
    int character = cursor.raw(0);
    cursor.advance();
    if (character == '*' || character == '×') {
      return escape(position);
    }
    boolean blank = character == '\t' || SourceText.fold(character) == ' ';
    OptionalInt octad = Zentralcode.octad(blank ? ' ' : character);
    if (octad.isEmpty()) {
      String unknown = Diagnostic.character(character) + " is not in the Zentralcode";
      problems.error(position, SourceText.typographicQuoteAdvice(character).orElse(unknown));
    }
    return octad;
  }

  private OptionalInt escape(Position position) {
    int octad = 0;
    for (int index = 0; index < ESCAPE_DIGITS; index++) {
      if (!Cursor.isDigit(cursor.peek())) {
        problems.error(
            position, "in a string, * needs three digits; write *120 for a star (I 3.2.6)");
        return OptionalInt.empty();
      }
      octad = octad * 10 + cursor.peek() - '0';
      cursor.advance();
    }
    if (octad > LAST_OCTAD) {
      problems.error(position, "the Zentralcode ends at *" + LAST_OCTAD);
      return OptionalInt.empty();
    }
    return OptionalInt.of(octad);
  }
}
