package rechenwerk.ps440;

import java.util.List;

/** A checked condition (I 7.2.5). */
sealed interface Condition {
  /** Both values are FULL. */
  record Comparison(Relation relation, Value left, Value right) implements Condition {}

  record Not(Condition operand) implements Condition {}

  record And(Condition left, Condition right) implements Condition {}

  record Or(Condition left, Condition right) implements Condition {}

  record MachineTest(Indicator indicator, List<Integer> numbers) implements Condition {}

  /** The value is FULL. */
  record WordTest(Indicator indicator, int number, Value value) implements Condition {}

  /** Whether the first thing that it does is to ask for an alarm. */
  default boolean startsWithAlarmTest() {
    if (this instanceof Not not) {
      return not.operand().startsWithAlarmTest();
    }
    if (this instanceof And and) {
      return and.left().startsWithAlarmTest();
    }
    if (this instanceof Or or) {
      return or.left().startsWithAlarmTest();
    }
    return this instanceof MachineTest test && test.indicator().isAlarm();
  }
}
