package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.periphery.Format.Code;

/** The data formats against Java's own formatting, and each against its inverse. */
class FieldSpec {
  @Property(seed = "4633")
  void fixedPointAgreesWithJava(@ForAll int digits, @ForAll @IntRange(max = 6) int decimals) {
    BigDecimal number = BigDecimal.valueOf(digits, 4);
    BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
    assertEquals(
        String.format(Locale.ROOT, "%16." + decimals + "f", rounded),
        FieldWriter.write(
            new Format.Data(Code.F, 16, decimals), new Value.Real(number.doubleValue())));
  }

  @Property(seed = "4633")
  void floatingPointComesBack(
      @ForAll int digits, @ForAll @IntRange(min = -290, max = 290) int power) {
    comesBack(
        new Format.Data(Code.E, 17, 10), new Value.Real(Double.parseDouble(digits + "E" + power)));
  }

  @Property(seed = "4633")
  void bitsComeBack(@ForAll int bits, @ForAll @IntRange(min = 1, max = 24) int length) {
    Value string = new Value.Bits(bits >>> Integer.SIZE - length, length);
    comesBack(new Format.Data(Code.B1, 25, Format.Data.NO_DECIMALS), string);
    comesBack(new Format.Data(Code.B3, 8, Format.Data.NO_DECIMALS), string);
  }

  @Property(seed = "4633")
  void timesComeBack(@ForAll @IntRange(min = -3_599_999, max = 3_599_999) int tenths) {
    comesBack(new Format.Data(Code.D, 23, 1), new Value.Duration(tenths));
    Value clock = new Value.Clock(Math.floorMod(tenths, 86_400));
    comesBack(new Format.Data(Code.T, 8, Format.Data.NO_DECIMALS), clock);
  }

  /** PEARL's compiler refuses these, but CIMIC may be written by hand. */
  @ParameterizedTest
  @CsvSource({"D, 30, 2, at most 1 decimal", "D, 0, 0, from 1 to", "D, 10001, 0, to 10"})
  void refusesAnUnsoundFormat(Code code, int width, int decimals, String message) {
    Format format = new Format.Data(code, width, decimals);
    Value.Type type = Value.Type.of(Value.Kind.DURATION);
    TransferFailure failure =
        assertThrows(TransferFailure.class, () -> FieldRules.check(format, type));
    assertTrue(failure.getMessage().contains(message), failure.getMessage());
  }

  private static void comesBack(Format.Data format, Value value) {
    String field = FieldWriter.write(format, value);
    assertEquals(format.width(), field.length());
    assertEquals(value, new FieldReader(format, value.type(), field, "a test").read());
  }
}
