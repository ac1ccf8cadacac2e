package rechenwerk.ps440;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import rechenwerk.tr440.Opcode;

/** Generates the operators, with the instructions of the tables in I 7.2.4. */
final class Arithmetic {
  private final Generator generator;
  private final Code code;

  Arithmetic(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Works out a unary or binary operation or a shift, and says where the result is. */
  Register compute(Value value) {
    if (value instanceof Value.Unary unary) {
      unary(unary);
    } else if (value instanceof Value.Shift shift) {
      shift(shift);
    } else {
      Value.Binary binary = (Value.Binary) value;
      binary(binary);
      boolean product =
          binary.operator() == BinaryOperator.MULTIPLY && binary.left().size() == Size.FULL;
      if (binary.size() == Size.FULL && (product || binary.operator() == BinaryOperator.MOD)) {
        return Register.RQ;
      }
    }
    return value.size() == Size.LONG ? Register.RAQ : Register.RA;
  }

  /**
   * Leaves the left operand in A and hands on the right one as a direct value; or, if that is
   * shorter and the operation can be reversed, the other way round. The left one is always worked
   * out first, if that can matter.
   */
  void arrange(
      Value left, Value right, Consumer<Value> forward, Optional<Consumer<Value>> reversed) {
    boolean swap =
        reversed.isPresent() && Route.isDirect(left) && Value.isContentOf(right, Register.RA);
    if (Route.isDirect(right) && !swap) {
      generator.loads.load(left);
      forward.accept(right);
    } else if (reversed.isPresent()) {
      Value first = waiting(left, right);
      generator.loads.load(right);
      reversed.get().accept(first);
    } else {
      Value first = inOrder(left, right.hasEffects());
      Value second = generator.stores.spill(right);
      generator.loads.load(first);
      forward.accept(second);
    }
  }

  /**
   * The left operand as a direct value that is still right when the right one has been worked out.
   */
  Value waiting(Value left, Value right) {
    return Route.isDirect(left) && !right.hasEffects() ? left : generator.stores.spill(left);
  }

  /** The left operand in a form that may be worked out after the right one. */
  private Value inOrder(Value left, boolean rightHasEffects) {
    return left.hasEffects() || rightHasEffects ? generator.stores.spill(left) : left;
  }

  private void unary(Value.Unary unary) {
    Value operand = unary.operand();
    if (unary.operator().setsType()) {
      generator.loads.load(operand);
      code.emit(Opcode.ZTR, Operand.of(unary.operator().type() + Register.RA.letters()));
      return;
    }
    Opcode onWord = unary.operator() == UnaryOperator.MINUS ? Opcode.BN : Opcode.BB;
    boolean inCore =
        operand instanceof Value.Content content && content.place() instanceof Place.Memory;
    if (operand.size() == Size.LONG) {
      generator.addressing.onOperand(
          Opcode.BZN, inCore ? operand : generator.stores.spill(operand), false);
    } else if (inCore && operand.size() == Size.FULL) {
      generator.addressing.onOperand(onWord, operand, false);
    } else if (inCore && onWord == Opcode.BN) {
      generator.addressing.onOperand(Opcode.B2VN, operand, false);
    } else {
      code.emitOnRegister(onWord, generator.loads.compute(operand).letters());
    }
  }

  private void shift(Value.Shift shift) {
    Value operand = shift.operand();
    Address count = shift.count();
    if (Route.to(count).needsA()) {
      operand = inOrder(operand, count.hasEffects());
      count = generator.addressing.withoutArithmetic(count);
    }
    generator.loads.load(operand);
    String direction =
        switch (shift.operator()) {
          case LEFT -> "L";
          case LEFTC -> "LK";
          case RIGHTC -> "K";
          default -> "";
        };
    String registers = shift.size() == Size.LONG ? "Z" : "A";
    generator.addressing.emit(Opcode.SH, count, Operand.of(registers + direction));
  }

  private void binary(Value.Binary binary) {
    boolean onPairs = binary.right().size() == Size.LONG;
    if (onPairs && binary.operator().isFixedSum()) {
      longSum(binary);
    } else if (onPairs && binary.operator() == BinaryOperator.FLOAT_DIVIDE) {
      generator.longDivision.call(binary.left(), binary.right());
    } else if (!addedAsAddressPart(binary)) {
      Opcode opcode = opcodeOf(binary.operator(), binary.right().size());
      arrange(
          binary.left(), binary.right(), applying(opcode), reverseOf(opcode).map(this::applying));
    }
  }

  private Consumer<Value> applying(Opcode opcode) {
    return operand -> generator.loads.operate(opcode, operand);
  }

  /** AA and SBA add properly only to a word of type 1, which a SHORT value is known to be. */
  private boolean addedAsAddressPart(Value.Binary sum) {
    OptionalLong number = Value.numberOf(sum.right());
    boolean applies =
        sum.operator().isFixedSum()
            && sum.size() == Size.FULL
            && Conversions.unwidened(sum.left(), Size.FULL).size() == Size.SHORT
            && number.isPresent()
            && Loads.fitsAddressPart(number.getAsLong());
    if (applies) {
      boolean adds = sum.operator() == BinaryOperator.ADD == number.getAsLong() >= 0;
      generator.loads.load(sum.left());
      code.emit(adds ? Opcode.AA : Opcode.SBA, Operand.of(Math.abs(number.getAsLong())));
    }
    return applies;
  }

  /** AQ and SBQ take a single word, so one operand that was widened need not be (I 7.4). */
  private void longSum(Value.Binary sum) {
    boolean adds = sum.operator() == BinaryOperator.ADD;
    Value right = Conversions.unwidened(sum.right(), Size.LONG);
    Value left = Conversions.unwidened(sum.left(), Size.LONG);
    Consumer<Value> step = operand -> addToPair(adds, operand);
    if (adds && right.size() == Size.LONG && left.size() != Size.LONG) {
      Value first = waiting(left, right);
      generator.loads.load(right);
      step.accept(first);
    } else {
      arrange(sum.left(), right, step, Optional.empty());
    }
  }

  private void addToPair(boolean adds, Value operand) {
    if (operand.size() == Size.LONG) {
      Value high =
          operand instanceof Value.Constant constant
              ? new Value.Constant(Size.FULL, 0, constant.high())
              : new Value.Content(new Place.Memory(Size.FULL, Route.addressOf(operand)));
      generator.loads.operate(adds ? Opcode.A : Opcode.SB, high);
    }
    generator.loads.operate(adds ? Opcode.AQ : Opcode.SBQ, Conversions.resize(operand, Size.FULL));
  }

  private static Opcode opcodeOf(BinaryOperator operator, Size operand) {
    boolean half = operand == Size.SHORT;
    boolean pair = operand == Size.LONG;
    return switch (operator) {
      case ADD -> half ? Opcode.A2 : Opcode.A;
      case SUBTRACT -> half ? Opcode.SB2 : Opcode.SB;
      case MULTIPLY -> half ? Opcode.M2 : Opcode.ML;
      case DIVIDE, MOD, DMOD -> Opcode.DVD;
      case FLOAT_ADD -> pair ? Opcode.DA : Opcode.GA;
      case FLOAT_SUBTRACT -> pair ? Opcode.DSB : Opcode.GSB;
      case FLOAT_MULTIPLY -> pair ? Opcode.DML : Opcode.GML;
      case FLOAT_MULTIPLY_LONG -> Opcode.MLD;
      case FLOAT_DIVIDE -> Opcode.GDV;
      case VEL -> Opcode.VEL;
      case AUT -> Opcode.AUT;
      case ET -> Opcode.ET;
      case LEFT, RIGHT, LEFTC, RIGHTC -> throw new IllegalArgumentException("a shift: " + operator);
    };
  }

  /** The instruction that does the same with its operands exchanged. */
  private static Optional<Opcode> reverseOf(Opcode opcode) {
    return switch (opcode) {
      case SB -> Optional.of(Opcode.SBI);
      case GSB -> Optional.of(Opcode.GSBI);
      case GDV -> Optional.of(Opcode.GDVI);
      case SB2, DSB, DVD -> Optional.empty();
      default -> Optional.of(opcode);
    };
  }
}
