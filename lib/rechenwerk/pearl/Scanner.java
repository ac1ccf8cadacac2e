package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.pearl.Token.Kind;

/** Splits a source file into tokens (1-2), and drops its comments. */
final class Scanner {
  private static final String SIGNS = "+-*/(),.:;=<>";
  private static final String DASHES = "-‐‑‒–—―−─";
  private static final int LONGEST_SHAFT = 40;
  private static final int DIGIT_GROUP = 3;
  private static final int OCTAL = 8;
  private static final int BITS_PER_OCTAL_DIGIT = 3;

  private final Findings findings;
  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private Optional<Position> openComment = Optional.empty();
  private SourceLine line;
  private int[] characters;
  private int row;
  private int start;
  private int next;

  private Scanner(Findings findings) {
    this.findings = findings;
  }

  /** The tokens of at least one line, ending with {@link Kind#END_OF_FILE}. */
  static List<Token> scan(List<SourceLine> lines, Findings findings) {
    Scanner scanner = new Scanner(findings);
    lines.forEach(scanner::scanLine);
    scanner.openComment.ifPresent(scanner::endInComment);
    Position end = scanner.tokens.isEmpty() ? scanner.here() : scanner.last().end();
    scanner.tokens.add(new Token(Kind.END_OF_FILE, "", end, 0));
    return scanner.tokens;
  }

  private void endInComment(Position opening) {
    findings.report(opening, SyntaxProblem.OPEN_COMMENT);
    tokens.add(new Token(Kind.FAULTY, "", opening, 0));
  }

  private void scanLine(SourceLine source) {
    line = source;
    characters = source.text().codePoints().toArray();
    row++;
    start = 0;
    next = 0;
    while (next < characters.length) {
      start = next;
      if (openComment.isPresent()) {
        skipComment();
      } else {
        scanToken();
      }
    }
  }

  private void skipComment() {
    if (accept("*/")) {
      openComment = Optional.empty();
    } else {
      next++;
    }
  }

  private void scanToken() {
    int first = peek(0);
    if (Character.isWhitespace(first)) {
      next++;
    } else if (accept("/*")) {
      openComment = Optional.of(here());
    } else if (isLetter(first)) {
      skipWhile(Scanner::isAlphanumeric);
      add(Kind.NAME, scanned());
    } else if (isDigit(first) || first == '.' && isDigit(peek(1))) {
      scanNumber();
    } else if (first == '\'') {
      scanString();
    } else if (!scanArrow()) {
      scanSign();
    }
  }

  private void scanNumber() {
    skipWhile(Scanner::isDigit);
    while (atDigitGroup()) {
      findings.report(here(), Liberty.GROUPED_DIGITS);
      next += 1 + DIGIT_GROUP;
    }
    boolean rational = accept(".");
    skipWhile(Scanner::isDigit);
    int signs = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if (peek(0) == 'E' && isDigit(peek(1 + signs))) {
      rational = true;
      next += 1 + signs;
      skipWhile(Scanner::isDigit);
    }
    add(rational ? Kind.RATIONAL : Kind.INTEGER, scanned().replace(" ", ""));
  }

  /** 4-6.5.4 writes 50 000. */
  private boolean atDigitGroup() {
    return peek(0) == ' '
        && IntStream.rangeClosed(1, DIGIT_GROUP).map(this::peek).allMatch(Scanner::isDigit)
        && !isDigit(peek(DIGIT_GROUP + 1));
  }

  private void scanString() {
    StringBuilder content = new StringBuilder();
    next++;
    while (next < characters.length) {
      if (accept("''")) {
        content.append('\'');
      } else if (accept("'")) {
        endString(content.toString());
        return;
      } else {
        content.appendCodePoint(characters[next++]);
      }
    }
    reject(SyntaxProblem.OPEN_STRING);
  }

  private void endString(String content) {
    int quoteEnd = next;
    skipWhile(Character::isWhitespace);
    int suffixStart = next;
    skipWhile(Scanner::isAlphanumeric);
    switch (folded(suffixStart, next)) {
      case "B", "B1" -> addBits(content, 1);
      case "B3" -> addBits(content, BITS_PER_OCTAL_DIGIT);
      default -> {
        next = quoteEnd;
        addCharacters(content);
      }
    }
  }

  private void addCharacters(String content) {
    int length = content.codePointCount(0, content.length());
    if (length < 1 || length > Type.MOST_CHARACTERS) {
      reject(SyntaxProblem.STRING_LENGTH, length);
    } else {
      add(Kind.CHARACTERS, content);
    }
  }

  private void addBits(String digits, int bitsPerDigit) {
    int radix = bitsPerDigit == 1 ? 2 : OCTAL;
    int[] values = digits.codePoints().map(digit -> SourceText.fold(digit) - '0').toArray();
    if (Arrays.stream(values).anyMatch(value -> value < 0 || value >= radix)) {
      reject(SyntaxProblem.BIT_DIGIT, radix - 1);
    } else if (values.length < 1 || values.length * bitsPerDigit > Type.MOST_BITS) {
      reject(SyntaxProblem.BITS_LENGTH, values.length * bitsPerDigit);
    } else {
      StringBuilder bits = new StringBuilder();
      for (int value : values) {
        bits.append(Integer.toBinaryString(radix + value).substring(1));
      }
      add(Kind.BITS, bits.toString());
    }
  }

  /** The arrows of the system part: typed with any dashes, or set as one character. */
  private boolean scanArrow() {
    String single =
        switch (peek(0)) {
          case '→', '⟶' -> "->";
          case '←', '⟵' -> "<-";
          case '↔', '⟷' -> "<->";
          default -> "";
        };
    if (!single.isEmpty()) {
      next++;
      add(Kind.SIGN, single);
      return true;
    }
    String tail = accept("<") ? "<" : "";
    int shaft = 0;
    while (shaft < LONGEST_SHAFT && DASHES.indexOf(peek(shaft)) >= 0) {
      shaft++;
    }
    next += shaft;
    String arrow = tail + "-" + (accept(">") ? ">" : "");
    if (shaft == 0 || arrow.equals("-")) {
      next = start;
      return false;
    }
    add(Kind.SIGN, arrow);
    return true;
  }

  private void scanSign() {
    if (accept("**") || accept("//")) {
      add(Kind.SIGN, scanned());
      return;
    }
    int character = characters[next++];
    if (SIGNS.indexOf(character) >= 0) {
      add(Kind.SIGN, scanned());
    } else if (isForeignQuote(character)) {
      skipWhile(inner -> !isForeignQuote(inner) && inner != '\'' && inner != ';');
      next += peek(0) == ';' || next == characters.length ? 0 : 1;
      reject(
          character == '"' ? SyntaxProblem.DOUBLE_QUOTE : SyntaxProblem.TYPOGRAPHIC_QUOTE,
          (char) character);
    } else {
      rejectCharacter(character);
    }
  }

  private void rejectCharacter(int character) {
    if (tokens.isEmpty() || last().kind() != Kind.FAULTY || last().position().row() != row) {
      reject(SyntaxProblem.CHARACTER, Diagnostic.character(character));
    }
  }

  private void reject(SyntaxProblem problem, Object... details) {
    findings.report(here(), problem, details);
    add(Kind.FAULTY, "");
  }

  private void add(Kind kind, String text) {
    String shared = spellings.computeIfAbsent(text, first -> first);
    tokens.add(new Token(kind, shared, here(), next - start));
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }

  private Position here() {
    return new Position(line, row, start + 1);
  }

  private String scanned() {
    return folded(start, next);
  }

  private String folded(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int index = from; index < to; index++) {
      text.appendCodePoint(SourceText.fold(characters[index]));
    }
    return text.toString();
  }

  private boolean accept(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (peek(index) != text.charAt(index)) {
        return false;
      }
    }
    next += text.length();
    return true;
  }

  private void skipWhile(IntPredicate test) {
    while (next < characters.length && test.test(peek(0))) {
      next++;
    }
  }

  private int peek(int ahead) {
    return next + ahead < characters.length ? SourceText.fold(characters[next + ahead]) : '\n';
  }

  private static boolean isForeignQuote(int character) {
    return character == '"' || SourceText.typographicQuoteAdvice(character).isPresent();
  }

  private static boolean isLetter(int character) {
    return character >= 'A' && character <= 'Z';
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isAlphanumeric(int character) {
    return isLetter(character) || isDigit(character);
  }
}
