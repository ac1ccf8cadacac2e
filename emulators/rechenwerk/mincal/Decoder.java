package rechenwerk.mincal;

import java.util.OptionalInt;
import rechenwerk.core.Diagnostic;

/** Checks a statement against the form of its operation, and makes the instruction. */
final class Decoder {
  private static final int PREFIX_BYTES = 2;
  private static final int LIBRARY_CALL_BYTES = 2;
  private static final int FIELDS = 3;

  private final Statement statement;
  private final Mnemonic mnemonic;
  private final Form form;
  private final Prefix prefix;
  private final Field first;
  private final Field second;
  private final Field third;

  Decoder(Statement statement) {
    this.statement = statement;
    this.mnemonic = Mnemonic.named(statement.name()).orElseThrow(() -> unknown(statement));
    this.form = mnemonic.form();
    this.prefix = statement.prefix();
    this.first = statement.field(0);
    this.second = statement.field(1);
    this.third = statement.field(2);
    checkPrefix();
    checkFields();
  }

  /** An estimate: a byte for the operation, and what each other part has to tell. */
  int size() {
    int size = 1 + mnemonic.addressing().bytes;
    size += prefix.equals(Prefix.NONE) ? 0 : PREFIX_BYTES;
    size += mnemonic.type() == Type.BYTES ? 0 : LIBRARY_CALL_BYTES;
    size += mnemonic.addressing() == Addressing.CONSTANT ? operandBytes() : 0;
    size += first.isEmpty() || first.register() == Memory.ACCUMULATOR ? 0 : 1;
    return size + (third.isEmpty() ? 0 : 1);
  }

  Instruction instruction(Symbols symbols) {
    int target = form.branches ? symbols.address(third) : 0;
    return new Instruction(mnemonic, prefix, repeat(), register(), operand(symbols), target);
  }

  private void checkPrefix() {
    boolean plain = prefix.equals(Prefix.NONE);
    if (form == Form.WRITE && mnemonic.type() != Type.BYTES) {
      require(prefix instanceof Prefix.Layout, "needs a field, as in 6$ or 15.5$");
    } else if (form.repeats() && mnemonic.type() == Type.BYTES) {
      require(plain || prefix instanceof Prefix.Repeat, "takes a prefix such as 2=* or 2<*");
      require(repeat().count() <= Memory.POOL, "is repeated at most " + Memory.POOL + " times");
    } else {
      require(plain, "takes no prefix");
    }
  }

  private void checkFields() {
    boolean mayIndex = form.hasOperand && mnemonic.addressing() != Addressing.CONSTANT;
    boolean thirdFits = form.branches ? !third.isEmpty() : mayIndex || third.isEmpty();
    require(
        first.isEmpty() != form.hasRegister
            && second.isEmpty() != form.hasOperand
            && statement.endsBefore(FIELDS),
        "takes " + form.description);
    require(
        thirdFits,
        form.branches || !form.hasOperand ? "takes " + form.description : "cannot be indexed");
  }

  private Prefix.Repeat repeat() {
    return prefix instanceof Prefix.Repeat repeat
        ? repeat
        : new Prefix.Repeat(mnemonic.type().bytes, true, true);
  }

  /** WH counts digits, of which a byte has two (3.10). */
  private int operandBytes() {
    int count = repeat().operandAdvances() ? repeat().count() : 1;
    return mnemonic.operation() == Operation.WH ? (count + 1) / 2 : count;
  }

  private int register() {
    if (!form.hasRegister) {
      return Memory.ACCUMULATOR;
    }
    if (form == Form.WRITE) {
      long device = first.number();
      if (device != Teletype.PAPER && device != Teletype.ALARM) {
        throw first.expected("the device '00, or '01 for an alarm");
      }
      return (int) device;
    }
    require(
        form != Form.ACCUMULATE || first.register() == Memory.ACCUMULATOR,
        "works only in the accumulator, @");
    return registers(first, form == Form.CALL ? Type.D.bytes : repeat().count());
  }

  private Operand operand(Symbols symbols) {
    OptionalInt index =
        form.branches || third.isEmpty() ? OptionalInt.empty() : OptionalInt.of(third.register());
    return switch (mnemonic.addressing()) {
      case NONE -> Operand.NONE;
      case CONSTANT -> new Operand.Constant(constant(symbols));
      case REGISTER -> new Operand.Place(registers(second, operandBytes()), index);
      case INDIRECT -> new Operand.Pointer(registers(second, Type.D.bytes), index);
      case ABSOLUTE, RELATIVE -> new Operand.Place(symbols.address(second), index);
    };
  }

  private byte[] constant(Symbols symbols) {
    if (second.isText()) {
      return second.text(operandBytes());
    }
    long value = mnemonic.type() == Type.G ? second.floating() : symbols.value(second);
    return second.bytesOf(value, operandBytes());
  }

  private static int registers(Field field, int count) {
    if (field.register() + count > Memory.POOL) {
      throw field.rejected(count + " registers from here on go past 'FF; begin at a lower one");
    }
    return field.register();
  }

  private void require(boolean holds, String rule) {
    if (!holds) {
      throw statement.head().rejected(mnemonic + " " + rule);
    }
  }

  private static Rejection unknown(Statement statement) {
    return statement
        .head()
        .rejected(
            "there is no instruction "
                + Diagnostic.quote(statement.name())
                + "; a name is an operation, C, R, A, L or X, and perhaps D or G, as in LDAD");
  }
}
