package rechenwerk.tas;

import java.util.List;
import rechenwerk.core.Columns;
import rechenwerk.core.Limits;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Stop;
import rechenwerk.tr440.Word;

/** The services that turn numbers into digits (appendix 1, 3.3). */
final class Conversions {
  private static final long LARGEST_PRINTABLE = 999_999_999_999L;
  private static final long LARGEST_IN_TETRADS = 9_999_999_999_999L;

  private final Processor processor;

  Conversions(Processor processor) {
    this.processor = processor;
  }

  /** The number in A, whatever its type, in 6 places or else in 12. */
  String decimal() {
    String digits = Long.toString(numberUpTo(LARGEST_PRINTABLE));
    int words = digits.length() > Octads.PER_WORD ? 2 : 1;
    return Columns.rightAligned(digits, words * Octads.PER_WORD);
  }

  /** IOC11. */
  void numberToCharacters() {
    deliver(Octads.of(decimal()));
  }

  /** KGZ. */
  void numberToTetrads() {
    int type = Word.type(processor.get(Register.A));
    if (type != Word.FIXED) {
      throw new ServiceAlarm(Stop.Reason.TYPE_ALARM, "the number must have type 1, not " + type);
    }
    long tetrads = Long.parseLong("" + numberUpTo(LARGEST_IN_TETRADS), Numerals.HEXADECIMAL);
    processor.set(Register.A, Word.of(Word.FIXED, tetrads >>> Word.BITS));
    processor.set(Register.Q, Word.of(Word.FIXED, tetrads));
  }

  /** UMTZ. */
  void tetradsToCharacters() {
    deliver(Octads.of(Word.hex(processor.get(Register.A))));
  }

  /** Puts six or twelve characters into A and Q, at the right. */
  private void deliver(List<Integer> octads) {
    int inA = octads.size() - Octads.PER_WORD;
    processor.set(Register.A, Octads.word(octads.subList(0, inA), 0));
    processor.set(Register.Q, Octads.word(octads, inA));
  }

  private long numberUpTo(long largest) {
    long number = Word.value(processor.get(Register.A));
    if (number < 0 || number > largest) {
      String advice = number < 0 ? "; handle the sign first" : "; split it first";
      throw new ServiceAlarm(
          Stop.Reason.ARITHMETIC_ALARM,
          "the number must be from 0 to " + Limits.format(largest) + ", not " + number + advice);
    }
    return number;
  }
}
