package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceLine;
import rechenwerk.pearl.Declaration.Traits;

/** Parses the modules of a file (1-1), and their tasks. */
final class ModuleParser {
  private final Tokens tokens;
  private final Structure structure;
  private final BlockParser blocks;
  private final List<ModuleText> modules = new ArrayList<>();

  private ModuleParser(Tokens tokens) {
    this.tokens = tokens;
    this.structure = new Structure(tokens);
    this.blocks = new BlockParser(tokens, structure);
  }

  /** The modules whose structure is sound enough for their names to be checked. */
  static List<ModuleText> parse(List<SourceLine> lines, Findings findings) {
    ModuleParser parser = new ModuleParser(new Tokens(Scanner.scan(lines, findings), findings));
    try {
      do {
        parser.module();
      } while (!parser.tokens.atEnd());
    } catch (Tokens.TooDeep refused) {
      findings.report(parser.tokens.peek(), SyntaxProblem.TOO_DEEP, Limits.NESTING);
    }
    return parser.modules;
  }

  private void module() {
    if (!tokens.accept("MODULE")) {
      tokens.mistake(SyntaxProblem.MODULE);
      while (!tokens.atEnd() && !tokens.atKeyword("MODULE")) {
        tokens.take();
      }
      return;
    }
    int damages = structure.damages();
    Optional<Token> name = structure.head(this::moduleName);
    List<Connection> connections = new ArrayList<>();
    List<Token> faultyNames = new ArrayList<>();
    if (acceptPart("SYSTEM")) {
      systemPart(connections, faultyNames);
    }
    if (!acceptPart("PROBLEM") && !tokens.at("MODEND")) {
      tokens.mistake(SyntaxProblem.PROBLEM_PART);
    }
    List<Declaration> declarations = new ArrayList<>();
    boolean sound = problemPart(declarations);
    Token end = tokens.peek();
    if (!acceptPart("MODEND") && damages == structure.damages()) {
      tokens.mistake(SyntaxProblem.MODULE_END);
      sound = false;
    }
    if (sound && damages == structure.damages()) {
      modules.add(new ModuleText(name.orElseThrow(), connections, faultyNames, declarations, end));
    }
  }

  private Token moduleName() {
    Token name = tokens.name();
    tokens.semicolon();
    return name;
  }

  private boolean acceptPart(String word) {
    if (!tokens.accept(word)) {
      return false;
    }
    if (!tokens.accept(";")) {
      tokens.findings().report(tokens.peek(-1).end(), SyntaxProblem.SEMICOLON);
      tokens.accept(":");
      tokens.skipLoneName();
    }
    return true;
  }

  private void systemPart(List<Connection> connections, List<Token> faultyNames) {
    while (!atProblemPart()) {
      int start = tokens.mark();
      try {
        if (!tokens.accept(";")) {
          connections.add(new SystemParser(tokens).connection());
        }
      } catch (Rejection reported) {
        tokens.skipUnit(start);
        faultyNames.addAll(tokens.namesSince(start));
      }
    }
  }

  private boolean atProblemPart() {
    return Stream.of("PROBLEM", "DECLARE", "DCL").anyMatch(tokens::atKeyword)
        || tokens.atLabelled("PROCEDURE")
        || structure.atModuleLevel();
  }

  /** Tells whether it held nothing but declarations. */
  private boolean problemPart(List<Declaration> declarations) {
    boolean sound = true;
    boolean astray = false;
    while (!structure.atModuleLevel() || tokens.atLabelled("TASK")) {
      int start = tokens.mark();
      blocks.declarations(declarations);
      if (tokens.atLabelled("TASK")) {
        task(declarations);
      }
      if (tokens.mark() > start) {
        astray = false;
      } else if (!tokens.accept(";")) {
        // Of a run of statements that have lost their task, only the first is reported.
        if (!astray) {
          tokens.mistake(tokens.at("END") ? SyntaxProblem.SURPLUS_END : SyntaxProblem.MODULE_LEVEL);
        }
        astray = true;
        sound = false;
        tokens.skipUnit(start);
      }
    }
    return sound;
  }

  /**
   * {@code T: TASK GLOBAL;} is a specification (5-1.2), unless statements follow the declarations
   * after it. Then the semicolon only ends the head.
   */
  private void task(List<Declaration> declarations) {
    Token name = tokens.take();
    tokens.take();
    Token keyword = tokens.take();
    Optional<Traits> head = structure.head(new DeclarationParser(tokens)::taskTraits);
    boolean semicolon = tokens.accept(";");
    List<Declaration> following = new ArrayList<>();
    if (semicolon && head.filter(Traits::global).isPresent()) {
      blocks.declarations(following);
    }
    if (semicolon && structure.atModuleLevel() && head.filter(Traits::global).isPresent()) {
      declarations.add(new Declaration.Task(name, head.get(), Optional.empty()));
      declarations.addAll(following);
      return;
    }
    Declaration.Body body = blocks.body(keyword, following, semicolon || head.isEmpty());
    head.ifPresent(
        traits -> declarations.add(new Declaration.Task(name, traits, Optional.of(body))));
  }
}
