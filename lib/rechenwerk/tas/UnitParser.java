package rechenwerk.tas;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.tas.Content.Operand;
import rechenwerk.tas.Specification.Subject;
import rechenwerk.tas.Token.Kind;
import rechenwerk.tr440.Field;
import rechenwerk.tr440.InstructionSet;
import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.OperandException;
import rechenwerk.tr440.Word;

/** Reads the units that fill memory: instructions and constants. */
final class UnitParser {
  private final Tokens tokens;
  private final Expressions expressions;
  private final Constants constants;

  UnitParser(Tokens tokens, ModuleBuilder module) {
    this.tokens = tokens;
    this.expressions = new Expressions(tokens, module, this::read);
    this.constants = new Constants(tokens);
  }

  Expressions expressions() {
    return expressions;
  }

  List<Unit> read() {
    if (atAddressConstant()) {
      return List.of(addressConstant());
    }
    return tokens.peek().is(Kind.NAME) ? List.of(instruction()) : constants.read();
  }

  /**
   * A name may equal a mnemonic, so only the specification tells {@code B+2/A} from an instruction.
   * A literal by itself stands for its address (II 4.3.2.3). The search for the specification ends
   * with the next line, or a column of signed numbers would be read again from each of them.
   */
  boolean atAddressConstant() {
    int ahead = tokens.peek().isSign() ? 1 : 0;
    if (tokens.peek(ahead).is("(")) {
      return true;
    }
    int lineEnds = 0;
    while (lineEnds <= 1 && isTerm(tokens.peek(ahead)) && tokens.peek(ahead + 1).isSign()) {
      lineEnds += beginsLine(ahead + 1) || beginsLine(ahead + 2) ? 1 : 0;
      ahead += 2;
    }
    return isTerm(tokens.peek(ahead))
        && tokens.peek(ahead + 1).is("/")
        && tokens.peek(ahead + 2).isWord()
        && tokens.peek(ahead + 2).text().contains("A");
  }

  private boolean beginsLine(int ahead) {
    return tokens.peek(ahead).gap() == Token.Gap.NEW_LINE;
  }

  private static boolean isTerm(Token token) {
    return token.isWord() || token.is(Kind.HEXADECIMAL);
  }

  private Unit addressConstant() {
    Expression address = expressions.read();
    Specification specification = Specification.read(tokens, Subject.ADDRESS);
    int type = specification.typeOr(Word.FIXED);
    return new Unit(
        address.place(),
        specification.zoneOr(Zone.K),
        specification.alignmentOr(Alignment.ANY),
        new Content.AddressConstant(type, address, specification.isMarked()));
  }

  private Unit instruction() {
    Token mnemonic = tokens.take();
    Opcode opcode = InstructionSet.named(mnemonic.text()).orElseThrow(() -> unknown(mnemonic));
    int count = opcode.form().fieldCount();
    List<Operand> open = new ArrayList<>();
    int bits = 0;
    for (int position = 0; position < count; position++) {
      Field field = opcode.form().field(position, bits);
      if (field.isSpelled()) {
        bits |= spelled(field);
        continue;
      }
      Operand operand = new Operand(field, expressions.read(position + 1 < count));
      if (operand.value().isNumber()) {
        bits |= Encoder.fit(operand, operand.value().number());
      } else {
        open.add(operand);
      }
    }
    Specification specification = Specification.read(tokens, Subject.INSTRUCTION);
    int type = specification.typeOr(Word.INSTRUCTIONS);
    return new Unit(
        mnemonic.place(),
        specification.zoneOr(Zone.B),
        specification.alignmentOr(Alignment.ANY),
        new Content.Instruction(type, opcode.encode(bits), open));
  }

  private int spelled(Field field) {
    boolean isCode = field.kind() == Field.Kind.SECOND_CODE;
    String sign = tokens.accept("-") ? "-" : "";
    Token word = tokens.word(isCode ? "a second instruction code" : "a specification");
    try {
      return field.parse(sign + word.text());
    } catch (OperandException refusal) {
      throw word.reject(refusal.getMessage());
    }
  }

  private static Rejection unknown(Token name) {
    if (Directive.isLacking(name)) {
      return name.reject("the pseudo-instruction " + name.text() + " is not supported; do without");
    }
    String withZero = name.text().replace('O', '0');
    String advice =
        InstructionSet.named(withZero).isPresent()
            ? "write " + withZero + ", with a zero"
            : "a label needs = after it, and an address constant /A";
    return name.reject(name.quoted() + " is no instruction; " + advice);
  }
}
