package rechenwerk.periphery;

/** The record with which a transfer on a file begins (4-6.2.4.3.2). */
public sealed interface Position {
  /** No positioning: the record pointer decides. */
  record Next() implements Position {}

  /** {@code ADV}: so many records after the pointer, or before it. */
  record Relative(int records) implements Position {}

  /** {@code POS}: the record of this number, counted from 1. */
  record Absolute(int number) implements Position {}
}
