package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses the programs of a file (I 4.1), and joins the parsers of their parts. */
final class Parser {
  final Tokens tokens;
  final NewKeywords keywords = new NewKeywords();
  final StatementParser statements;
  final DeclarationParser declarations;
  final ExpressionParser expressions;
  final OperandParser operands;
  final ConstantParser constants;
  final MacroParser macros;

  private final Problems problems;
  private final Set<String> skippedNames = new HashSet<>();

  Parser(Tokens tokens, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
    this.statements = new StatementParser(this);
    this.declarations = new DeclarationParser(this);
    this.expressions = new ExpressionParser(this);
    this.operands = new OperandParser(this);
    this.constants = new ConstantParser(this);
    this.macros = new MacroParser(this);
  }

  /** The next program, up to its FINIS; empty if not even a segment could be made out. */
  Optional<Program> program() {
    if (!tokens.at(TokenKind.SEGMENT)) {
      report(tokens.expected("SEGMENT and a name, with which a program starts"));
      skipSegment();
    }
    List<Program.Segment> segments = new ArrayList<>();
    while (tokens.skip(TokenKind.SEGMENT)) {
      keywords.beginSegment();
      int mark = tokens.mark();
      try {
        segments.add(segment());
      } catch (Rejection rejection) {
        report(rejection);
        tokens.returnTo(mark);
        skipSegment();
      }
    }
    if (!tokens.skip(TokenKind.FINIS) && !segments.isEmpty()) {
      report(tokens.expected("FINIS, which ends a program"));
    }
    tokens.skip(TokenKind.SEMICOLON);
    return segments.isEmpty() ? Optional.empty() : Optional.of(new Program(segments));
  }

  /** The names in text that could not be parsed. It may have declared them. */
  Set<String> skippedNames() {
    return skippedNames;
  }

  /** A name that is being used. */
  Expression.Name name() {
    Token token = tokens.peek();
    if (keywords.contains(token)) {
      throw tokens.expected("a name rather than a new keyword");
    }
    return plainName();
  }

  /** A name that is being declared. */
  Expression.Name newName() {
    Token token = tokens.peek();
    if (token.isWord() && !keywords.hide(token.text()) || isKeyword(token)) {
      throw new Rejection(
          token.position(), token.text() + " is a keyword; choose another name (I 3.2.2)");
    }
    return plainName();
  }

  /** A new keyword that is being declared. */
  Expression.Name newKeyword() {
    Token token = tokens.peek();
    if (!token.isWord()) {
      throw tokens.expected("a new keyword, unlike all of PS440's own (I 3.2.2)");
    }
    return new Expression.Name(tokens.take().position(), token.text());
  }

  /** Reports a fault, unless it only follows from one that the scanner found. */
  void report(Rejection rejection) {
    boolean unclosed = tokens.at(TokenKind.END_OF_FILE) && tokens.previous().is(TokenKind.FAULTY);
    if (!tokens.at(TokenKind.FAULTY) && !unclosed) {
      problems.error(rejection);
    }
  }

  /** Passes over a token of a faulty statement. */
  Token discard() {
    Token token = tokens.take();
    if (token.isWord()) {
      skippedNames.add(token.text());
    }
    return token;
  }

  boolean atEndOfSegment() {
    return tokens.at(TokenKind.SEGMENT)
        || tokens.at(TokenKind.FINIS)
        || tokens.at(TokenKind.END_OF_FILE);
  }

  private Program.Segment segment() {
    Optional<Declaration.Procedure> procedure = Optional.empty();
    if (tokens.at(TokenKind.PROC) || tokens.at(TokenKind.PROCSFB)) {
      procedure = Optional.of(declarations.segmentProcedure());
    }
    Expression.Name name = procedure.isPresent() ? procedure.get().name() : newName();
    if (!atEndOfSegment() && !tokens.skip(TokenKind.SEMICOLON)) {
      report(tokens.expected("';'"));
    }
    List<Statement> body = new ArrayList<>(statements.sequence().statements());
    while (!atEndOfSegment()) {
      Token stray = tokens.take();
      problems.error(stray.position(), stray.description() + " has nothing to belong to here");
      body.addAll(statements.sequence().statements());
    }
    return new Program.Segment(name, procedure, new Statement.Block(name.position(), body));
  }

  private void skipSegment() {
    while (!atEndOfSegment()) {
      discard();
    }
  }

  private Expression.Name plainName() {
    Token token = tokens.peek();
    if (token.is(TokenKind.QUOTED_NAME)) {
      throw new Rejection(
          token.position(),
          token.description() + " is no keyword; a string has two apostrophes on each side");
    }
    if (!token.is(TokenKind.NAME)) {
      throw tokens.expected("a name");
    }
    return new Expression.Name(tokens.take().position(), token.text());
  }

  private static boolean isKeyword(Token token) {
    boolean symbol = token.text().isEmpty() || !Cursor.isLetter(token.text().charAt(0));
    return !symbol && TokenKind.spelled(token.text()).isPresent();
  }
}
