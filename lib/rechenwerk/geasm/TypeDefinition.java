package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.geasm.Type.Keyword;

/** Reads {@code (list,length[,KEYW=keyword,value...])} (2.2.4.1), from behind the bracket. */
final class TypeDefinition {
  private static final String FORM = "write (list,length) or (list,length,KEYW=keyword,value)";

  private final Pass pass;
  private final Card card;

  TypeDefinition(Pass pass) {
    this.pass = pass;
    this.card = pass.card();
  }

  Type read(Token name) {
    Token list = card.word();
    require(card.accept(','));
    int units = length();
    List<Keyword> keywords = card.accept(',') ? keywords() : List.of();
    require(card.accept(')') && card.atEnd());
    Optional<Syntax> operands =
        list.text().isEmpty() ? Optional.empty() : Optional.of(pass.tables().requireSyntax(list));
    return new Type(name.text(), operands, units, keywords);
  }

  private int length() {
    int column = card.skipBlanks();
    return checkedLength(value(), pass.settings(), column);
  }

  static int checkedLength(long units, Settings settings, int column) {
    long most = settings.number(Variable.PSYSBEFL) / settings.piecesPerUnit();
    if (units < 1 || units > most) {
      String range = "the length is 1 to " + settings.describe(most) + " units (PSYSBEFL)";
      throw new Fault(ErrorKind.TYPE_FORM, column, range);
    }
    return (int) units;
  }

  private List<Keyword> keywords() {
    require(card.word().text().equals("KEYW"));
    require(card.accept('=') || card.accept(pass.settings().alphabet().assignment()));
    List<Keyword> keywords = new ArrayList<>();
    do {
      String text = card.field().text();
      require(!text.isEmpty() && card.accept(','));
      keywords.add(new Keyword(text, value()));
    } while (card.accept(','));
    return keywords;
  }

  private long value() {
    List<Token> expression = pass.expression();
    require(!expression.isEmpty());
    return pass.evaluator().known(expression);
  }

  private void require(boolean condition) {
    if (!condition) {
      throw card.fault(ErrorKind.TYPE_FORM, FORM);
    }
  }
}
