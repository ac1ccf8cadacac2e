package rechenwerk.geasm;

import java.util.List;

/** What a user's head function sees of its card (4.3). */
final class OwnStatement implements HeadFunction.Statement {
  private final Pass pass;
  private final Token name;
  private final String text;
  private List<Long> operands;

  OwnStatement(Pass pass, Token name) {
    this.pass = pass;
    this.name = name;
    this.text = pass.card().typedRest();
  }

  @Override
  public long value() {
    return valueOf(name.text());
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public List<Long> operands() {
    if (operands == null) {
      operands =
          pass.operands().stream().map(each -> pass.evaluator().value(each).orElse(0)).toList();
    }
    return operands;
  }

  @Override
  public long valueOf(String symbol) {
    Token term = new Token(Token.Kind.WORD, symbol, name.column());
    return pass.evaluator().value(List.of(term)).orElse(0);
  }

  @Override
  public long location() {
    return pass.counter().location();
  }

  @Override
  public void emit(long unit) {
    pass.emit(1, () -> Code.data(pass.settings(), unit, name.column()));
  }

  @Override
  public void error(int number, String message) {
    pass.report(Fault.numbered(number, name.column(), message));
  }
}
