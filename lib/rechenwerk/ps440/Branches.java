package rechenwerk.ps440;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.Word;

/** Generates conditions as cascades of jumps (I 7.2.5). */
final class Branches {
  private final Generator generator;
  private final Code code;

  Branches(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Jumps if the answer is the given one, and goes on otherwise. */
  void jumpIf(Action.Question question, boolean answer, Label target) {
    code.moveTo(question.position());
    generator.registers.during(() -> jumpIf(question.condition(), answer, target));
  }

  private void jumpIf(Condition condition, boolean answer, Label target) {
    if (condition instanceof Condition.Not not) {
      jumpIf(not.operand(), !answer, target);
    } else if (condition instanceof Condition.And and) {
      cascade(and.left(), and.right(), false, answer, target);
    } else if (condition instanceof Condition.Or or) {
      cascade(or.left(), or.right(), true, answer, target);
    } else if (condition instanceof Condition.Comparison comparison) {
      Relation relation = answer ? comparison.relation() : comparison.relation().negated();
      compare(relation, comparison.left(), comparison.right(), target);
    } else if (condition instanceof Condition.MachineTest test) {
      String numbers = test.numbers().stream().map(String::valueOf).collect(Collectors.joining());
      test(test.indicator(), Optional.of(numbers).filter(text -> !text.isEmpty()), answer, target);
    } else {
      wordTest((Condition.WordTest) condition, answer, target);
    }
  }

  /** If the left condition gives the deciding answer, the right one is not asked. */
  private void cascade(
      Condition left, Condition right, boolean deciding, boolean answer, Label target) {
    Label next = code.newLabel();
    jumpIf(left, deciding, deciding == answer ? target : next);
    jumpIf(right, answer, target);
    if (deciding != answer) {
      code.mark(next);
    }
  }

  private void compare(Relation relation, Value left, Value right, Label target) {
    if (isZero(right)) {
      withZero(relation, left, target);
    } else if (isZero(left)) {
      withZero(relation.mirrored(), right, target);
    } else if (Route.isDirect(left)
        && Route.isDirect(right)
        && preferenceForH(left) > preferenceForH(right)) {
      compare(relation.mirrored(), right, left, target);
    } else {
      generator.arithmetic.arrange(
          left, right, withH(relation, target), Optional.of(withH(relation.mirrored(), target)));
    }
  }

  private Consumer<Value> withH(Relation relation, Label target) {
    return operand -> {
      generator.loads.into(Register.RH, operand);
      code.jump(Jumps.Comparing.A_WITH_H.jumpIf(relation), target);
    };
  }

  /** RA and RH stay where they are (I 8.4), and a half word in core has no short way into H. */
  private static int preferenceForH(Value value) {
    if (Value.isContentOf(value, Register.RA)) {
      return 0;
    }
    if (Value.isContentOf(value, Register.RH)) {
      return 3;
    }
    Value plain = Conversions.unwidened(value, Size.FULL);
    return plain.size() == Size.SHORT && !Route.isCell(plain) ? 1 : 2;
  }

  private static boolean isZero(Value value) {
    if (!(value instanceof Value.Constant constant) || !Word.isNumber(constant.low())) {
      return false;
    }
    int exponentBits = Word.type(constant.low()) == Word.FLOATING ? Byte.SIZE : 0;
    return Word.bits(constant.low()) >>> exponentBits == 0;
  }

  private void withZero(Relation relation, Value value, Label target) {
    Value plain = Conversions.unwidened(value, Size.FULL);
    if (plain.size() == Size.SHORT && Route.isDirect(plain)) {
      generator.loads.intoB(plain);
      code.jump(Jumps.Comparing.B_WITH_ZERO.jumpIf(relation), target);
    } else {
      generator.loads.load(value);
      code.jump(Jumps.Comparing.A_WITH_ZERO.jumpIf(relation), target);
    }
  }

  private void test(
      Indicator indicator, Optional<String> specification, boolean answer, Label target) {
    if (indicator == Indicator.ODD || indicator == Indicator.BODD) {
      restore(indicator == Indicator.ODD ? Register.RA : Register.BB);
    }
    Optional<Opcode> jump =
        answer ? Optional.of(indicator.jump()) : Jumps.opposite(indicator.jump());
    if (jump.isPresent()) {
      code.jump(jump.get(), target, specification);
      return;
    }
    Label next = code.newLabel();
    code.jump(indicator.jump(), next, specification);
    code.jump(Opcode.S, target);
    code.mark(next);
  }

  /** ODD and BODD read their register without naming it. */
  private void restore(Register register) {
    Value content = new Value.Content(new Place.InRegister(register));
    if (register == Register.BB) {
      generator.loads.intoB(content);
    } else {
      generator.loads.load(content);
    }
  }

  /** A test of a variable leaves the registers as they were (II 8 d), so A is only borrowed. */
  private void wordTest(Condition.WordTest test, boolean answer, Label target) {
    Value plain = generator.registers.substitute(Conversions.unwidened(test.value(), Size.FULL));
    boolean borrows =
        plain instanceof Value.Content content
            && !(content.place() instanceof Place.InRegister && plain.size() == Size.FULL);
    if (!borrows) {
      testWord(test, answer, target);
      return;
    }
    Address lent = generator.scratch.take(Size.FULL).address();
    Label next = code.newLabel();
    generator.addressing.emitKeepingB(Opcode.CU, lent);
    testWord(test, !answer, next);
    generator.addressing.emitKeepingB(Opcode.BU, lent);
    code.jump(Opcode.S, target);
    code.mark(next);
    generator.addressing.emitKeepingB(Opcode.BU, lent);
  }

  private void testWord(Condition.WordTest test, boolean answer, Label target) {
    Register holder = generator.loads.computeWord(test.value());
    test(test.indicator(), Optional.of(test.number() + holder.letters()), answer, target);
  }
}
