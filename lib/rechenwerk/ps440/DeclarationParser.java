package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.ps440.Declaration.Dimension;
import rechenwerk.ps440.Declaration.Head;

/** Parses specifications and declarations (I 5.1). */
final class DeclarationParser {
  private final Parser parser;
  private final Tokens tokens;

  DeclarationParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  boolean startsHere() {
    return switch (tokens.peek().kind()) {
      case ENTRY, SPEC, GLOBAL, RECORD, OPEN_INDEX, INSTRUCT, MACRO -> true;
      case INDEX, PART, LABEL, PROC, PROCSFB -> true;
      case SHORT, FULL, LONG -> !tokens.peek(1).is(TokenKind.VALUE);
      default -> false;
    };
  }

  /** A declaration, as a block with a statement for each name and each dynamic preset. */
  Statement declaration() {
    if (tokens.skip(TokenKind.ENTRY)) {
      return each(() -> new Declaration.Entry(parser.name()));
    }
    if (tokens.skip(TokenKind.SPEC)) {
      return specification();
    }
    boolean global = tokens.skip(TokenKind.GLOBAL);
    if (tokens.skip(TokenKind.INSTRUCT)) {
      Optional<Register> result = tokens.after(TokenKind.OPEN, this::resultRegister);
      return each(() -> instruction(global, result));
    }
    if (tokens.skip(TokenKind.MACRO)) {
      return parser.macros.definition(global);
    }
    Head head = head(global);
    if (tokens.skip(TokenKind.SELECT)) {
      return each(() -> selector(head));
    }
    if (head.kind().isProcedure() && !tokens.peek(1).is(TokenKind.EQUAL)) {
      return procedure(head);
    }
    return each(() -> withDynamicPreset(object(head)));
  }

  /** The procedure after SEGMENT, which is global (II 4.4.2.6). */
  Declaration.Procedure segmentProcedure() {
    return procedure(head(true));
  }

  private Statement each(Supplier<Statement> element) {
    return new Statement.Block(tokens.position(), tokens.commaList(element));
  }

  private Statement specification() {
    boolean global = tokens.skip(TokenKind.GLOBAL);
    if (!tokens.at(TokenKind.NAME)) {
      Head head = head(global);
      return each(() -> new Declaration.Specification(parser.newName(), head));
    }
    Expression.Name module = new Expression.Name(tokens.position(), tokens.take().text());
    Head head = head(true);
    return each(() -> new Declaration.External(parser.newName(), head, module));
  }

  private Head head(boolean global) {
    Position start = tokens.position();
    Optional<Dimension> dimension = dimension();
    Kind kind = kind();
    boolean data = tokens.skip(TokenKind.DATA);
    if (dimension.isPresent() && !kind.isCore() && kind != Kind.INDEX) {
      throw new Rejection(start, "a record is SHORT, FULL, LONG or INDEX, not " + kind);
    }
    if (data && (kind == Kind.INDEX || kind == Kind.PART)) {
      throw new Rejection(start, kind + " cannot be DATA (I 5.1.9)");
    }
    return new Head(global, dimension, kind, data);
  }

  private Optional<Dimension> dimension() {
    int most = Address.LARGEST;
    if (tokens.skip(TokenKind.RECORD)) {
      WholeNumber length = parser.constants.wholeNumber("a length in half words", 1, most);
      return Optional.of(new Dimension(length, false));
    }
    if (!tokens.skip(TokenKind.OPEN_INDEX)) {
      return Optional.empty();
    }
    parser.constants.zero();
    tokens.expect(TokenKind.COLON);
    WholeNumber upper = parser.constants.wholeNumber("an upper bound", 0, most - 1);
    tokens.expect(TokenKind.CLOSE_INDEX);
    return Optional.of(new Dimension(upper, true));
  }

  private Kind kind() {
    for (Kind kind : Kind.values()) {
      if (tokens.skip(TokenKind.valueOf(kind.name()))) {
        return kind;
      }
    }
    throw tokens.expected("SHORT, FULL, LONG, INDEX, PART, LABEL, PROC or PROCSFB");
  }

  private Declaration object(Head head) {
    Expression.Name name = parser.newName();
    if (tokens.skip(TokenKind.EQUAL)) {
      return new Declaration.Equivalence(name, head, parser.operands.designation());
    }
    if (head.kind() == Kind.LABEL) {
      return new Declaration.Specification(name, head);
    }
    if (head.kind() == Kind.PART || head.kind().isProcedure()) {
      throw tokens.expected("'=' and what this " + head.kind() + " stands for (I 5.1.31)");
    }
    boolean constant = tokens.skip(TokenKind.IS);
    if (!constant && !tokens.skip(TokenKind.PRESET)) {
      return new Declaration.Variable(name, head, Optional.empty());
    }
    if (head.kind() == Kind.INDEX) {
      throw new Rejection(name.position(), "an index cell has no static preset; use := (I 5.1.22)");
    }
    Declaration.Preset preset =
        tokens.at(TokenKind.TAS_SEQUENCE)
            ? new Declaration.TasPreset(constant, tasSequence())
            : new Declaration.ListPreset(constant, parser.constants.list());
    return new Declaration.Variable(name, head, Optional.of(preset));
  }

  /** A dynamic preset is an assignment after the declaration (I 5.2). */
  private Statement withDynamicPreset(Declaration declaration) {
    if (!tokens.skip(TokenKind.BECOMES)) {
      return declaration;
    }
    Position start = declaration.position();
    Expression assignment =
        new Expression.Assignment(
            start, declaration.name(), Optional.empty(), parser.expressions.value());
    return new Statement.Block(
        start, List.of(declaration, new Statement.Evaluation(start, assignment)));
  }

  private Declaration.Procedure procedure(Head head) {
    Expression.Name name = parser.newName();
    if (!tokens.skip(TokenKind.IS)) {
      throw tokens.expected("IS and the body; procedures have no parameters (II 4.4.2.7)");
    }
    return new Declaration.Procedure(name, head, parser.statements.statement());
  }

  private Declaration selector(Head head) {
    boolean part = head.kind() == Kind.PART;
    if (!part && !head.kind().isCore() || head.data() || head.dimension().isPresent()) {
      throw new Rejection(tokens.position(), "a selector is plain SHORT, FULL, LONG or PART");
    }
    Expression.Name name = parser.newName();
    // The example I 8.3 has a selector without its equals sign.
    tokens.skip(TokenKind.EQUAL);
    Optional<WholeNumber> index =
        part && tokens.at(TokenKind.VALUE) ? Optional.empty() : Optional.of(constantIndex());
    Optional<Expression.Constant> mask =
        part ? Optional.of(parser.constants.constant()) : Optional.empty();
    return new Declaration.Selector(name, head, index, mask);
  }

  private WholeNumber constantIndex() {
    boolean round = tokens.skip(TokenKind.OPEN);
    if (!round) {
      tokens.expect(TokenKind.OPEN_INDEX);
    }
    WholeNumber index = parser.constants.wholeNumber("an index", 0, Address.LARGEST);
    tokens.expect(round ? TokenKind.CLOSE : TokenKind.CLOSE_INDEX);
    return index;
  }

  private Register resultRegister() {
    Register register =
        Register.namedBy(tokens.peek().kind())
            .filter(Register::isAssignable)
            .orElseThrow(() -> tokens.expected("RA, RQ, RD, RH, RAQ or BB"));
    tokens.take();
    tokens.expect(TokenKind.CLOSE);
    return register;
  }

  private Declaration instruction(boolean global, Optional<Register> result) {
    Expression.Name name = parser.newKeyword();
    tokens.expect(TokenKind.EQUAL);
    Declaration.Instruction instruction =
        new Declaration.Instruction(name, global, result, tasSequence());
    parser.keywords.add(instruction);
    return instruction;
  }

  private Statement.Insert tasSequence() {
    if (!tokens.at(TokenKind.TAS_SEQUENCE)) {
      throw tokens.expected("a TAS sequence between */ and /*");
    }
    return new Statement.Insert(tokens.position(), tokens.take().text());
  }
}
