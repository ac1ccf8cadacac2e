package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses statements (I 6.1), and finds the next one after a fault. */
final class StatementParser {
  private static final Set<TokenKind> OPENERS =
      EnumSet.of(TokenKind.BEGIN, TokenKind.IF, TokenKind.CASE);
  private static final Set<TokenKind> CLOSERS =
      EnumSet.of(TokenKind.END, TokenKind.FI, TokenKind.ESAC);
  private static final Set<TokenKind> SEQUENCE_ENDS =
      EnumSet.of(TokenKind.END, TokenKind.FI, TokenKind.ESAC, TokenKind.ELSE, TokenKind.ELSF);
  private static final Set<TokenKind> SEPARATORS =
      EnumSet.of(TokenKind.SEMICOLON, TokenKind.COMMA, TokenKind.UNTIL, TokenKind.CONTINUE);

  private final Parser parser;
  private final Tokens tokens;
  private final Set<String> lostKeywords = new HashSet<>();

  StatementParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** Statements with semicolons between them (Rumpf). */
  Statement.Block sequence() {
    Position start = tokens.position();
    List<Statement> statements = new ArrayList<>();
    while (!atEndOfSequence()) {
      int mark = tokens.mark();
      try {
        statements.add(statement());
        requireSeparator();
      } catch (Rejection rejection) {
        recover(rejection, mark);
      }
    }
    return new Statement.Block(start, statements);
  }

  Statement statement() {
    return tokens.nested(() -> parser.macros.afterStatement(labelled()));
  }

  Statement.Block block() {
    Token begin = tokens.expect(TokenKind.BEGIN);
    Statement.Block body = sequence();
    close(begin, TokenKind.END);
    // Names after END are a comment (I 4.2).
    while (tokens.at(TokenKind.NAME) && !parser.keywords.contains(tokens.peek())) {
      tokens.take();
    }
    return new Statement.Block(begin.position(), body.statements());
  }

  private boolean atEndOfSequence() {
    return SEQUENCE_ENDS.contains(tokens.peek().kind()) || parser.atEndOfSegment();
  }

  /** The report's own example I 5.4.5 has no semicolon after a TAS sequence. */
  private void requireSeparator() {
    boolean afterInsert = tokens.previous().is(TokenKind.TAS_SEQUENCE);
    if (tokens.skip(TokenKind.SEMICOLON) || atEndOfSequence()) {
      return;
    }
    if (!afterInsert || atEmptyStatement()) {
      throw tokens.expected("';'");
    }
  }

  /** Uses of a faulty macro or instruction cannot be parsed, and are no faults of their own. */
  private void recover(Rejection rejection, int mark) {
    List<Token> read = tokens.since(mark);
    if (read.stream().noneMatch(token -> token.isWord() && lostKeywords.contains(token.text()))) {
      parser.report(rejection);
    }
    for (int index = 0; index + 1 < read.size(); index++) {
      if (read.get(index).is(TokenKind.MACRO) || read.get(index).is(TokenKind.INSTRUCT)) {
        read.stream()
            .skip(index)
            .filter(Token::isWord)
            .findFirst()
            .ifPresent(token -> lostKeywords.add(token.text()));
      }
    }
    tokens.returnTo(mark);
    skipStatement();
  }

  private void skipStatement() {
    int open = 0;
    do {
      TokenKind kind = parser.discard().kind();
      if (kind == TokenKind.SEMICOLON && open <= 0) {
        return;
      }
      open += OPENERS.contains(kind) ? 1 : 0;
      open -= CLOSERS.contains(kind) ? 1 : 0;
    } while (open > 0 ? !parser.atEndOfSegment() : !atEndOfSequence());
  }

  private void close(Token opener, TokenKind closer) {
    if (!tokens.skip(closer)) {
      String owner = opener.kind().spelling() + " of " + opener.position().lineName();
      parser.report(tokens.expected(closer.spelling() + " for the " + owner));
    }
  }

  private Statement labelled() {
    int nameAhead = tokens.at(TokenKind.GLOBAL) ? 1 : 0;
    boolean label =
        tokens.peek(nameAhead).is(TokenKind.NAME)
            && tokens.peek(nameAhead + 1).is(TokenKind.COLON)
            && !parser.macros.awaits(tokens.peek(nameAhead + 1))
            && parser.keywords.macro(tokens.peek(nameAhead)).isEmpty();
    if (!label) {
      return parser.declarations.startsHere() ? parser.declarations.declaration() : unlabelled();
    }
    boolean global = tokens.skip(TokenKind.GLOBAL);
    Expression.Name name = parser.newName();
    tokens.take();
    return new Statement.Labelled(name.position(), global, name, statement());
  }

  private Statement unlabelled() {
    Position start = tokens.position();
    return switch (tokens.peek().kind()) {
      case BEGIN -> block();
      case IF -> conditional();
      case CASE -> selection();
      case FOR, FROM, BY, TO, WHILE, DO -> loop();
      case GOTO -> jump(Transfer.GOTO);
      case CALL -> jump(Transfer.CALL);
      case CALLSFB -> jump(Transfer.CALLSFB);
      case EXEC -> jump(Transfer.EXEC);
      case RETURN -> new Statement.Return(tokens.take().position());
      case TAS_SEQUENCE -> new Statement.Insert(start, tokens.take().text());
      default -> atEmptyStatement() ? new Statement.Block(start, List.of()) : simple();
    };
  }

  private boolean atEmptyStatement() {
    Token next = tokens.peek();
    return SEPARATORS.contains(next.kind()) || atEndOfSequence() || parser.macros.awaits(next);
  }

  private Statement simple() {
    Position start = tokens.position();
    Expression expression =
        parser.macros.prefixCall(Macro.Category.STAT).orElseGet(parser.expressions::expression);
    if (tokens.skip(TokenKind.SWAP)) {
      return new Statement.Swap(start, expression, parser.operands.designation());
    }
    return new Statement.Evaluation(start, expression);
  }

  private Statement jump(Transfer transfer) {
    return new Statement.Jump(tokens.take().position(), transfer, parser.operands.designation());
  }

  private Statement conditional() {
    Token opener = tokens.take();
    List<Statement.Branch> branches = new ArrayList<>();
    do {
      Expression condition = parser.expressions.expression();
      tokens.expect(TokenKind.THEN);
      branches.add(new Statement.Branch(condition, sequence()));
    } while (tokens.skip(TokenKind.ELSF));
    Optional<Statement> otherwise = tokens.after(TokenKind.ELSE, this::sequence);
    close(opener, TokenKind.FI);
    return new Statement.If(opener.position(), branches, otherwise);
  }

  private Statement selection() {
    Token opener = tokens.take();
    Expression selector = parser.expressions.expression();
    tokens.expect(TokenKind.FROM);
    List<Statement> cases = tokens.commaList(this::statement);
    if (!tokens.skip(TokenKind.ESAC)) {
      throw tokens.expected("',' or ESAC; a case of several statements needs BEGIN and END");
    }
    return new Statement.Case(opener.position(), selector, cases);
  }

  private Statement loop() {
    Position start = tokens.position();
    Optional<Statement.Count> count = Optional.empty();
    if (!tokens.at(TokenKind.WHILE) && !tokens.at(TokenKind.DO)) {
      count =
          Optional.of(
              new Statement.Count(
                  tokens.after(TokenKind.FOR, parser.operands::designation),
                  expressionAfter(TokenKind.FROM),
                  expressionAfter(TokenKind.BY),
                  expressionAfter(TokenKind.TO)));
    }
    Optional<Expression> whileCondition = expressionAfter(TokenKind.WHILE);
    if (!tokens.skip(TokenKind.DO)) {
      throw tokens.expected("DO (the order is FOR, FROM, BY, TO, WHILE, DO)");
    }
    Statement body = statement();
    Optional<Expression> untilCondition = expressionAfter(TokenKind.UNTIL);
    Optional<Statement> continuation =
        untilCondition.flatMap(present -> tokens.after(TokenKind.CONTINUE, this::statement));
    return new Statement.Loop(start, count, whileCondition, body, untilCondition, continuation);
  }

  private Optional<Expression> expressionAfter(TokenKind keyword) {
    return tokens.after(keyword, parser.expressions::expression);
  }
}
