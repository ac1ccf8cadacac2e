package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rechenwerk.tr440.Opcode;
import rechenwerk.tr440.Word;

/** Generates conditions as cascades of jumps (I 7.2.5). */
final class Branches {
  private interface Asker {
    void jumpIf(Condition condition, boolean answer, Label target);
  }

  private final Generator generator;
  private final Code code;

  Branches(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
  }

  /** Jumps if the answer is the given one, and goes on otherwise. */
  void jumpIf(Action.Question question, boolean answer, Label target) {
    code.moveTo(question.position());
    afterAlarmTests(question.condition(), answer, target);
  }

  /** Saving a register would take an alarm, so the tests at the front come before all that. */
  private void afterAlarmTests(Condition condition, boolean answer, Label target) {
    if (condition.startsWithAlarmTest() && condition instanceof Condition.Junction junction) {
      if (junction.left().isOnlyMachineTests()) {
        cascade(junction, answer, target, this::afterAlarmTests);
        return;
      }
      if (junction.left() instanceof Condition.Junction inner
          && inner.deciding() == junction.deciding()) {
        Condition rest = new Condition.Junction(inner.deciding(), inner.right(), junction.right());
        afterAlarmTests(
            new Condition.Junction(inner.deciding(), inner.left(), rest), answer, target);
        return;
      }
    }
    generator.registers.during(() -> jumpIf(condition, answer, target));
  }

  private void jumpIf(Condition condition, boolean answer, Label target) {
    if (condition instanceof Condition.Not not) {
      jumpIf(not.operand(), !answer, target);
    } else if (condition instanceof Condition.Junction junction) {
      cascade(junction, answer, target, this::jumpIf);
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

  private void cascade(Condition.Junction junction, boolean answer, Label target, Asker asker) {
    boolean deciding = junction.deciding();
    Label next = code.newLabel();
    asker.jumpIf(junction.left(), deciding, deciding == answer ? target : next);
    asker.jumpIf(junction.right(), answer, target);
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
      // These two read their register without naming it.
      generator.registers.reinstate(
          List.of(indicator == Indicator.ODD ? Register.RA : Register.BB));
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

  /** A test of a variable leaves the registers as they were (II 8 d), so A is only borrowed. */
  private void wordTest(Condition.WordTest test, boolean answer, Label target) {
    if (Value.isContentOf(test.value(), Register.RA)) {
      generator.registers.reinstate(List.of(Register.RA));
      testRegister(Register.RA, test, answer, target);
      return;
    }
    Value plain = generator.registers.substitute(Conversions.unwidened(test.value(), Size.FULL));
    boolean borrows =
        plain instanceof Value.Content content
            && !(content.place() instanceof Place.InRegister && plain.size() == Size.FULL);
    if (!borrows) {
      testRegister(generator.loads.computeWord(test.value()), test, answer, target);
      return;
    }
    Address lent = generator.scratch.take(Size.FULL).address();
    Label next = code.newLabel();
    generator.addressing.emitKeepingB(Opcode.CU, lent);
    if (Route.isCell(plain)) {
      generator.stores.sparingB(() -> generator.loads.load(plain));
    } else {
      generator.loads.load(plain);
    }
    testRegister(Register.RA, test, !answer, next);
    generator.addressing.emitKeepingB(Opcode.BU, lent);
    code.jump(Opcode.S, target);
    code.mark(next);
    generator.addressing.emitKeepingB(Opcode.BU, lent);
  }

  private void testRegister(
      Register holder, Condition.WordTest test, boolean answer, Label target) {
    test(test.indicator(), Optional.of(test.number() + holder.letters()), answer, target);
  }
}
