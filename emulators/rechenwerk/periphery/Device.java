package rechenwerk.periphery;

/**
 * One endpoint of the system part (7-2): a single device, or one element of a device array.
 *
 * @param name the program's name for it
 * @param index the element's subscript, or {@link #SINGLE}
 */
public record Device(String name, int index, Kind kind, Direction direction, Wiring wiring) {
  /** The index of a device that is not an element of an array. */
  public static final int SINGLE = -1;

  /** What a device can do (7-7.1, 7-8.1). */
  public enum Kind {
    /** Consoles, teletypes, readers, punches and the alphanumeric screen: GET and PUT. */
    TEXT,
    /** ZD and SDAU: PUT, also with PAGE. */
    PRINTER,
    /** DISK and PSEA: datasets. */
    DISK,
    /** MBEA: datasets. */
    TAPE,
    /** PLOT, SGRA and DGRA: DRAW and SEE. */
    GRAPHIC,
    /** SPIC: GET, PUT, DRAW and SEE. */
    TEXT_AND_GRAPHIC,
    /** A digital channel or some of its bits: MOVE. */
    DIGITAL,
    /** A converter: MOVE. */
    ANALOG,
    /** A subaddress of a station, or a register of a crate: MOVE, also without data. */
    CAMAC
  }

  /** The arrow of the system part, as the program sees it. */
  public enum Direction {
    IN,
    OUT,
    BOTH
  }

  /**
   * Where the device is plugged in (7-5). Endpoints on one channel share its bits.
   *
   * @param channel any spelling that is the same for the same channel, such as {@code DIGINS*4}
   * @param firstBit counted from 1 at the left
   */
  public record Wiring(String channel, int firstBit, int bitCount) {
    /** All bits of a channel. */
    public static Wiring of(String channel) {
      return new Wiring(channel, 1, Value.WORD_BITS);
    }
  }

  /** The apparatus behind a name. Modules with their own system parts may name it differently. */
  record Apparatus(Kind kind, Wiring wiring) {}

  Apparatus apparatus() {
    return new Apparatus(kind, wiring);
  }

  /** The name as the program writes it, with its subscript. */
  public String label() {
    return index == SINGLE ? name : name + "(" + index + ")";
  }
}
