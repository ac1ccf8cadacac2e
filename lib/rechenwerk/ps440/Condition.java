package rechenwerk.ps440;

import java.util.List;

/** A checked condition (I 7.2.5). */
sealed interface Condition {
  /** Both values are FULL. */
  record Comparison(Relation relation, Value left, Value right) implements Condition {}

  record Not(Condition operand) implements Condition {}

  /** AND or OR. If the left condition gives the deciding answer, the right one is not asked. */
  record Junction(boolean deciding, Condition left, Condition right) implements Condition {}

  record MachineTest(Indicator indicator, List<Integer> numbers) implements Condition {}

  /** The value is FULL. */
  record WordTest(Indicator indicator, int number, Value value) implements Condition {}

  static Condition and(Condition left, Condition right) {
    return new Junction(false, left, right);
  }

  static Condition or(Condition left, Condition right) {
    return new Junction(true, left, right);
  }

  /** Whether the first thing that it does is to ask for an alarm. */
  default boolean startsWithAlarmTest() {
    if (this instanceof Not not) {
      return not.operand().startsWithAlarmTest();
    }
    if (this instanceof Junction junction) {
      return junction.left().startsWithAlarmTest();
    }
    return this instanceof MachineTest test && test.indicator().isAlarm();
  }

  /** Whether it only jumps, and so leaves every register alone. */
  default boolean isOnlyMachineTests() {
    if (this instanceof Junction junction) {
      return junction.left().isOnlyMachineTests() && junction.right().isOnlyMachineTests();
    }
    return this instanceof Not not
        ? not.operand().isOnlyMachineTests()
        : this instanceof MachineTest;
  }
}
