package rechenwerk.periphery;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What CREATE and OPEN say about a file (4-6.2.2.1).
 *
 * @param title blanks at its end do not count
 * @param records the number of records, if it is given
 */
public record Opening(
    Optional<String> title,
    Device device,
    Use use,
    OptionalInt records,
    Access access,
    Layout layout) {

  /** The directions in which data may flow. */
  public enum Use {
    INPUT,
    OUTPUT,
    UPDATE
  }

  /** Whether POS is allowed besides ADV. */
  public enum Access {
    SEQ,
    DIR
  }

  /** What a record consists of. */
  public sealed interface Layout {
    /** The number of characters or values in a record. */
    int units();
  }

  /** {@code (100) ALPHA}: characters, for GET and PUT. */
  public record Alpha(int units) implements Layout {
    @Override
    public String toString() {
      return "(" + units + ") ALPHA";
    }
  }

  /** {@code BASIC (40) FLOAT}: values, for MOVE. */
  public record Basic(int units, Value.Type unit) implements Layout {
    @Override
    public String toString() {
      return "BASIC (" + units + ") " + unit;
    }
  }
}
