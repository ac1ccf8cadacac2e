package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.pearl.Declaration.Body;
import rechenwerk.pearl.Declaration.Traits;
import rechenwerk.pearl.Statement.LoopHead;

/**
 * Parses all that nests: procedures, blocks, IF and loops. After an error it goes on with the next
 * statement, and keeps IF and FI, REPEAT and END in step.
 */
final class BlockParser {
  /** 4-3.2, 4-3.4: the depth to which the original compiler nested IF, and loops. */
  private static final int ORIGINAL_DEPTH = 15;

  private static final List<String> LOOP_WORDS = List.of("FOR", "FROM", "BY", "TO", "REPEAT");

  private final Tokens tokens;
  private final Structure structure;
  private final Findings findings;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final StatementParser simpleStatements;
  private int openIfs;
  private int openLoops;

  /** What has been found so far in a task, procedure or block. */
  private static final class Contents {
    private final List<Declaration> declared = new ArrayList<>();
    private boolean hasStatement;
  }

  BlockParser(Tokens tokens, Structure structure) {
    this.structure = structure;
    this.tokens = tokens;
    this.findings = tokens.findings();
    this.expressions = new ExpressionParser(tokens);
    this.declarations = new DeclarationParser(tokens);
    this.simpleStatements = new StatementParser(tokens, expressions);
  }

  /** Adds the declarations that are next to a list. */
  void declarations(List<Declaration> declared) {
    while (atDeclaration()) {
      declaration(declared);
    }
  }

  /**
   * The rest of a body, with its END and semicolon.
   *
   * @param early the declarations that have been parsed already
   * @param mayBeEmpty whether it needs no statement
   */
  Body body(Token opening, List<Declaration> early, boolean mayBeEmpty) {
    Contents contents = new Contents();
    contents.declared.addAll(early);
    List<Statement> statements = statements(contents);
    if (!contents.hasStatement && !mayBeEmpty && tokens.at("END")) {
      findings.report(tokens.peek(), SyntaxProblem.NO_STATEMENT);
    }
    return new Body(contents.declared, statements, structure.close("END", opening));
  }

  private boolean atDeclaration() {
    return declarations.atDeclare() || tokens.atLabelled("PROCEDURE") || tokens.atLabelled("PROC");
  }

  private void declaration(List<Declaration> declared) {
    if (declarations.atDeclare()) {
      declarations.declare(declared);
      return;
    }
    Token name = tokens.take();
    tokens.noteDeclared(name);
    tokens.take();
    Token keyword = tokens.take();
    Optional<List<Token>> parameters = structure.head(() -> declarations.parameters(tokens::name));
    Optional<Traits> traits =
        parameters.flatMap(
            names -> structure.head(() -> declarations.procedureTraits(tokens::atKeyword)));
    tokens.accept(";");
    Body body = body(keyword, List.of(), true);
    traits.ifPresent(
        found -> declared.add(new Declaration.Procedure(name, parameters.get(), found, body)));
  }

  private List<Statement> statements(Contents contents) {
    return tokens.nested(
        () -> {
          List<Statement> statements = new ArrayList<>();
          while (!atClosingWord()) {
            unit(contents, statements);
          }
          return statements;
        });
  }

  private boolean atClosingWord() {
    return structure.atModuleLevel()
        || tokens.atKeyword("END")
        || openIfs > 0 && (tokens.atKeyword("FI") || tokens.atKeyword("ELSE"));
  }

  private void unit(Contents contents, List<Statement> statements) {
    if (atDeclaration()) {
      if (contents.hasStatement && declarations.atDeclare()) {
        findings.report(tokens.peek(), SyntaxProblem.LATE_DECLARATION);
      }
      declaration(contents.declared);
    } else if (tokens.atLabelled("FORMAT")) {
      format(contents).ifPresent(statements::add);
    } else if (tokens.atLabel()) {
      statements.add(label());
    } else {
      statement(contents).ifPresent(statements::add);
    }
  }

  private Statement label() {
    Token name = tokens.take();
    tokens.take();
    if (tokens.atLabel()) {
      findings.report(tokens.peek(), SyntaxProblem.SECOND_LABEL);
    } else if (declarations.atDeclare()) {
      findings.report(name, SyntaxProblem.LABELLED_DECLARATION);
    }
    return new Statement.Label(name);
  }

  private Optional<Statement> format(Contents contents) {
    int start = tokens.mark();
    Token label = tokens.take();
    tokens.take();
    tokens.take();
    try {
      Statement format = new Statement.Format(label, new FormatParser(tokens).list());
      tokens.semicolon();
      return Optional.of(format);
    } catch (Rejection reported) {
      tokens.skipUnit(start);
      contents.declared.add(new Declaration.Faulty(List.of(label)));
      return Optional.empty();
    }
  }

  private Optional<Statement> statement(Contents contents) {
    Token first = tokens.peek();
    int start = tokens.mark();
    boolean choice = tokens.atKeyword("IF");
    boolean loop = LOOP_WORDS.stream().anyMatch(tokens::atKeyword);
    try {
      if (choice || loop) {
        contents.hasStatement = true;
        return Optional.of(choice ? choice(contents) : loop(contents));
      }
      return blockOrSimple(contents);
    } catch (Rejection reported) {
      tokens.skipUnit(start, "THEN", "REPEAT");
      if (tokens.accept("THEN") || choice) {
        Statement.If rest = branches(first, new Expression.Reference(first, List.of()), contents);
        List<Statement> both =
            Stream.concat(rest.then().stream(), rest.otherwise().stream()).toList();
        return Optional.of(new Statement.Headless(first, both));
      }
      if (tokens.accept("REPEAT") || loop) {
        Statement.Headless rest = new Statement.Headless(first, statements(contents));
        structure.close("END", first);
        return Optional.of(rest);
      }
      return Optional.empty();
    }
  }

  private Optional<Statement> blockOrSimple(Contents contents) {
    boolean hadStatement = contents.hasStatement;
    contents.hasStatement = true;
    if (tokens.accept(";")) {
      return Optional.empty();
    }
    if (tokens.atKeyword("BEGIN")) {
      Token begin = tokens.take();
      structure.lenientSemicolon();
      return Optional.of(new Statement.Block(begin, body(begin, List.of(), false)));
    }
    Optional<Statement> statement = simpleStatements.statement();
    if (statement.isEmpty()) {
      contents.hasStatement = hadStatement;
      throw unknown(contents);
    }
    tokens.semicolon();
    return statement;
  }

  /** What is no statement may be a misspelt declaration, so its names must not be missed. */
  private Rejection unknown(Contents contents) {
    contents.declared.add(new Declaration.Faulty(tokens.namesOfUnit()));
    if (tokens.at("FI") || tokens.at("ELSE")) {
      return tokens.mistake(SyntaxProblem.WITHOUT_IF, tokens.peek());
    }
    return tokens.mistake(tokens.at("WHILE") ? SyntaxProblem.WHILE : SyntaxProblem.STATEMENT);
  }

  private Statement choice(Contents contents) {
    Token at = tokens.take();
    Expression condition = expressions.expression();
    tokens.expect("THEN");
    return branches(at, condition, contents);
  }

  private Statement.If branches(Token at, Expression condition, Contents contents) {
    warnOfDepth(at, ++openIfs);
    List<Statement> then = statements(contents);
    List<Statement> otherwise = tokens.accept("ELSE") ? statements(contents) : List.of();
    while (tokens.atKeyword("ELSE")) {
      structure.surplusElse();
      statements(contents);
    }
    openIfs--;
    structure.close("FI", at);
    return new Statement.If(at, condition, then, otherwise);
  }

  private Statement loop(Contents contents) {
    Token at = tokens.peek();
    LoopHead head =
        new LoopHead(
            tokens.after("FOR", tokens::name),
            tokens.after("FROM", expressions::expression),
            tokens.after("BY", expressions::expression),
            tokens.after("TO", expressions::expression));
    if (!tokens.accept("REPEAT")) {
      throw tokens.mistake(tokens.at("WHILE") ? SyntaxProblem.WHILE : SyntaxProblem.LOOP_HEAD);
    }
    warnOfDepth(at, ++openLoops);
    List<Statement> body = statements(contents);
    openLoops--;
    return new Statement.Loop(at, head, body, structure.close("END", at));
  }

  private void warnOfDepth(Token at, int depth) {
    if (depth == ORIGINAL_DEPTH + 1) {
      findings.report(at, Liberty.DEEP_NESTING, ORIGINAL_DEPTH);
    }
  }
}
