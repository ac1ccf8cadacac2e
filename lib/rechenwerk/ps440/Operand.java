package rechenwerk.ps440;

import java.util.List;

/** An operand of a TAS instruction. */
sealed interface Operand {
  /** A specification or a second code, such as the ALK of {@code SH ALK 8}. */
  record Spelled(String text) implements Operand {}

  record Numeric(long number) implements Operand {}

  record Named(Label label, long offset) implements Operand {}

  /** The address of a constant that TAS keeps in its pool of literals. */
  record Pooled(List<Datum> data) implements Operand {}

  static Operand of(String specification) {
    return new Spelled(specification);
  }

  static Operand of(long number) {
    return new Numeric(number);
  }

  static Operand of(Datum datum) {
    return new Pooled(List.of(datum));
  }
}
