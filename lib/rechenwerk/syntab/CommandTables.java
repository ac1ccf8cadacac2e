package rechenwerk.syntab;

import rechenwerk.core.Meter;

/**
 * What a key stands for: the operand table of its function.
 *
 * @param name the first of its names in the name list
 */
record CommandTables(String name, int key, OperandTable table, Repetitions repetitions) {
  CommandTables(String name, int key, OperandTable table, Meter meter) {
    this(name, key, table, new Repetitions(table, meter));
  }
}
