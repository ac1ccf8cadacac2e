package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Meter;

/** Makes the operand table of a command from its {@code syntax} and its operands' declarations. */
final class SyntaxCompiler {
  static final String TOO_MANY_OPERANDS =
      "the command is past the limit of " + SyntaxParser.MOST_PLACES + " operands; split it";

  private final CharacterClasses classes;
  private final Diagnostics diagnostics;
  private final Meter meter;
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();
  private final List<Item> syntax = new ArrayList<>();
  private Optional<Item> syntaxWord = Optional.empty();
  private int following;
  private boolean faulty;

  SyntaxCompiler(CharacterClasses classes, Diagnostics diagnostics, Meter meter) {
    this.classes = classes;
    this.diagnostics = diagnostics;
    this.meter = meter;
  }

  /** The table, unless an error was reported. */
  Optional<OperandTable> compile(Item command, List<Items> lines) {
    for (Items line : lines) {
      faulty |= !Items.attempt(diagnostics, () -> read(line));
    }
    if (faulty || !knowsAllOperands()) {
      return Optional.empty();
    }
    if (syntaxWord.isEmpty() && declarations.values().stream().anyMatch(each -> !each.locked())) {
      throw command.fault("the command has operands but no line that begins with 'syntax'");
    }
    Item place = syntaxWord.orElse(command);
    Positions positions = new Positions(SyntaxParser.parse(syntax, this::operandNamed));
    List<Element> elements = Generator.elements(positions, place, meter);
    Set<Operand> operands = new LinkedHashSet<>();
    declarations.values().forEach(declaration -> operands.add(declaration.operand()));
    elements.forEach(element -> element.operand().ifPresent(operands::add));
    OperandTable table = OperandTable.of(elements, List.copyOf(operands), place);
    verify(positions, table, place);
    return Optional.of(table);
  }

  private void read(Items line) {
    if (line.peek().is("syntax")) {
      Item word = line.take("syntax");
      syntaxWord = Optional.of(syntaxWord.orElse(word));
      syntax.addAll(SyntaxParser.tokens(line.rest()));
      return;
    }
    Declaration declaration = new DeclarationReader(line, classes, diagnostics).read(following);
    if (declarations.putIfAbsent(declaration.name().folded(), declaration) != null) {
      throw declaration.name().fault("the command has an operand of this name already");
    }
    if (declarations.size() > SyntaxParser.MOST_PLACES) {
      throw declaration.name().fault(TOO_MANY_OPERANDS);
    }
    following = Math.max(following, declaration.operand().end());
  }

  /** Reports each name in the syntax that cannot stand there, once. */
  private boolean knowsAllOperands() {
    Set<String> seen = new HashSet<>();
    boolean known = true;
    for (Item token : syntax) {
      if (SyntaxParser.NAME.matcher(token.text()).matches() && seen.add(token.folded())) {
        known &= Items.attempt(diagnostics, () -> operandNamed(token));
      }
    }
    return known;
  }

  private Operand operandNamed(Item name) {
    Declaration declaration = declarations.get(name.folded());
    if (declaration == null) {
      throw name.fault(
          "the operand "
              + name.quoted()
              + " is not declared; add a line such as '"
              + name.text()
              + " ZAHL'");
    }
    if (declaration.locked()) {
      throw name.fault(
          "the operand " + name.quoted() + " is locked, so it must not stand in the syntax");
    }
    return declaration.operand();
  }

  private void verify(Positions positions, OperandTable table, Item place) {
    Verifier verifier = new Verifier(positions, table, classes, meter);
    for (Declaration declaration : declarations.values()) {
      Operand operand = declaration.operand();
      if (!declaration.locked() && !verifier.reaches(operand)) {
        boolean used = positions.places().stream().anyMatch(use -> use.operand().equals(operand));
        String reason =
            used
                ? "another operand always takes its characters or its place in the block; give one"
                    + " of them a label"
                : "it is not in the syntax; put it there, or mark it 'locked'";
        diagnostics.add(
            declaration
                .name()
                .warning("the operand " + operand.name() + " can never be reached: " + reason));
      }
    }
    Optional<String> lost = verifier.lostSentence();
    if (lost.isPresent()) {
      throw place.fault(
          "the method cannot express this syntax: it would refuse or misread "
              + lost.get()
              + ", because the decoder takes the first operand that fits and goes back by one value"
              + " at most; tell the operands apart by a label or a keyword");
    }
    List<Declaration> reached =
        declarations.values().stream().filter(each -> verifier.reaches(each.operand())).toList();
    new Clashes(positions, reached, meter).warnings().forEach(diagnostics::add);
  }
}
