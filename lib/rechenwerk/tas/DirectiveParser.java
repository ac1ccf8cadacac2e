package rechenwerk.tas;

import java.util.List;
import java.util.OptionalInt;
import rechenwerk.tas.Specification.Subject;
import rechenwerk.tas.Token.Kind;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Word;

/** Reads a pseudo-instruction within a module, and carries it out. */
final class DirectiveParser {
  private static final String PAGES = "K";

  private final Tokens tokens;
  private final ModuleBuilder module;
  private final Expressions expressions;
  private OptionalInt nextAbsoluteCell = OptionalInt.empty();

  DirectiveParser(Tokens tokens, ModuleBuilder module, Expressions expressions) {
    this.tokens = tokens;
    this.module = module;
    this.expressions = expressions;
  }

  void read(Directive directive) {
    Token word = tokens.take();
    switch (directive) {
      case SEGM -> module.beginSegment(module.takeLabel(word));
      case ASP -> reserve(word);
      case INDEX -> index();
      case EXTERN -> external();
      case EINGG -> tokens.list(() -> module.offer(listedName()));
      case START, ALARM, XBASIS, UNTPR -> set(word, expressions.read());
      case VORBES -> set(word, presetWord());
      case CZONE -> module.zones().declare(module.takeLabel(word), zone());
      case DZONE, FZONE -> module.zones().declare(module.takeLabel(word), farZone());
      case ABLAGE -> divert();
      case AEND -> restore();
      case DEF -> throw skipMacro(word);
      default -> throw word.reject(word.text() + " is not supported; remove it");
    }
  }

  /** {@code ASP 2K} reserves two pages, from the start of a page (I 5.4.5). */
  private void reserve(Token word) {
    boolean pages = tokens.peek().is(Kind.NUMBER) && tokens.peek().text().endsWith(PAGES);
    long size =
        pages
            ? Numerals.decimal(tokens.take(), PAGES) * Alignment.PAGE.step()
            : number("the number of half words", 0, Word.MASK);
    Specification specification = Specification.read(tokens, Subject.STORAGE);
    Zone zone = specification.zoneOr(Zone.V);
    Alignment alignment = pages ? Alignment.PAGE : specification.alignmentOr(Alignment.ANY);
    if (size > Memory.SIZE) {
      throw Layout.outOfMemory(word.place());
    }
    if (size == 0 && zone == Zone.B && alignment == Alignment.ANY) {
      module.labelNextInstruction();
    } else {
      module.place(new Unit(word.place(), zone, alignment, new Content.Storage((int) size)));
    }
  }

  private void index() {
    nextAbsoluteCell =
        tokens.peek().is("(")
            ? OptionalInt.empty()
            : OptionalInt.of((int) number("the first index cell", 0, IndexAllocation.CELLS - 1));
    tokens.list(this::indexCells);
  }

  private void indexCells() {
    Token name = tokens.expect(Kind.NAME, "the name of an index cell");
    boolean global = tokens.accept(".");
    int count = 1;
    if (tokens.accept("(")) {
      count = (int) number("the number of index cells", 1, IndexAllocation.CELLS);
      tokens.expect(")");
    }
    module.declare(
        module.names().label(name, global),
        new Symbol.IndexCells(name.place(), count, nextAbsoluteCell));
    if (nextAbsoluteCell.isPresent()) {
      nextAbsoluteCell = OptionalInt.of(nextAbsoluteCell.getAsInt() + count);
    }
  }

  /** Without a list, the entry that is meant has the module's own name. */
  private void external() {
    Token source = tokens.expect(Kind.NAME, "the name of a module");
    if (tokens.peek().is("(")) {
      tokens.list(() -> module.require(new Symbol.External(source, listedName())));
    } else {
      module.require(new Symbol.External(source, source));
    }
  }

  private Token listedName() {
    Token name = tokens.expect(Kind.NAME, "a name");
    tokens.accept(".");
    return name;
  }

  private void set(Token word, Expression value) {
    module.set(new Setting(Setting.Kind.valueOf(word.text()), value, word.place()));
  }

  private Expression presetWord() {
    Place place = tokens.peek().place();
    tokens.expect("(");
    int type = (int) number("the type", Word.FLOATING, Word.TEXT);
    tokens.expect(Kind.SEPARATOR, "a comma");
    long bits = number("the word", 0, Word.MASK);
    tokens.expect(")");
    return new Expression(place, false, Word.of(type, bits), List.of());
  }

  private Zone farZone() {
    boolean hasLetter = tokens.peek().isWord() && tokens.peek().gap() != Token.Gap.NEW_LINE;
    return hasLetter ? zone().far() : Zone.D;
  }

  private Zone zone() {
    String expected = "one of the zones K, V, B and D";
    Token word = tokens.word(expected);
    String letter = word.text().replaceFirst("0$", "");
    return Zone.standard(letter).orElseThrow(() -> word.unexpected(expected));
  }

  private void divert() {
    Section section = module.zones().named(tokens.expect(Kind.NAME, "the name of a zone"));
    tokens.list(() -> module.zones().divert(zone(), section));
  }

  private void restore() {
    if (tokens.peek().is(Kind.NAME)) {
      module.zones().named(tokens.take());
    }
    tokens.list(() -> module.zones().restore(zone()));
  }

  /** The body is skipped, since its parameters would only give more errors. */
  private Rejection skipMacro(Token word) {
    while (!tokens.peek().is(Kind.END) && !tokens.peek().text().equals("DEND")) {
      tokens.take();
    }
    return word.reject("TAS macros (DEF to DEND) are not supported; write out their units");
  }

  private long number(String what, long least, long most) {
    Expression expression = expressions.read();
    if (!expression.isNumber() || expression.number() < least || expression.number() > most) {
      String range = most == Word.MASK ? " on" : " to " + most;
      throw expression.reject(what + " must be a number from " + least + range);
    }
    return expression.number();
  }
}
