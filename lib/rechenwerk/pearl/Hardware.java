package rechenwerk.pearl;

import static rechenwerk.pearl.Connection.Direction.BOTH;
import static rechenwerk.pearl.Connection.Direction.IN;
import static rechenwerk.pearl.Connection.Direction.OUT;

import java.util.Arrays;
import java.util.Optional;
import rechenwerk.pearl.Connection.Direction;

/** The devices of the two machines (7-7.1, 7-7.2, 7-8.1, 7-8.2), and those of mere examples. */
enum Hardware {
  IBM(Site.STUTTGART, Kind.TEXT, BOTH),
  TT(Site.STUTTGART, Kind.TEXT, BOTH),
  HKL(Site.STUTTGART, Kind.TEXT, IN),
  HKS(Site.STUTTGART, Kind.TEXT, OUT),
  LSL(Site.STUTTGART, Kind.TEXT, IN),
  LSS(Site.STUTTGART, Kind.TEXT, OUT),
  ZD(Site.STUTTGART, Kind.PRINTER, OUT),
  DISK(Site.STUTTGART, Kind.DISK, BOTH),
  PLOT(Site.STUTTGART, Kind.GRAPHIC, OUT),
  EXIN(Site.STUTTGART, Kind.TEXT, IN),
  EXOUT(Site.STUTTGART, Kind.TEXT, OUT),
  BFS(Site.STUTTGART, Kind.TEXT, BOTH, 7, 24),
  DIGINS(Site.STUTTGART, Kind.DIGITAL, IN, 8, 24),
  DIGOUTS(Site.STUTTGART, Kind.DIGITAL, OUT, 8, 12),
  DIGINR(Site.STUTTGART, Kind.DIGITAL, IN, 6, 24),
  DIGOUTR(Site.STUTTGART, Kind.DIGITAL, OUT, 10, 12),
  ANIN(Site.STUTTGART, Kind.ANALOG, IN, 31, 24),
  ANOUT(Site.STUTTGART, Kind.ANALOG, OUT, 32, 24),
  ITR(Site.STUTTGART, Kind.INTERRUPT, IN),
  SIG(Site.STUTTGART, Kind.SIGNAL, IN),

  BSEA(Site.ERLANGEN, Kind.TEXT, BOTH),
  LKEI(Site.ERLANGEN, Kind.TEXT, IN),
  LKAU(Site.ERLANGEN, Kind.TEXT, OUT),
  LSEI(Site.ERLANGEN, Kind.TEXT, IN),
  LSAU(Site.ERLANGEN, Kind.TEXT, OUT),
  SDAU(Site.ERLANGEN, Kind.PRINTER, OUT),
  MBEA(Site.ERLANGEN, Kind.TAPE, BOTH),
  PSEA(Site.ERLANGEN, Kind.DISK, BOTH),
  /** Listed as a screen for text, but 7-8.4 draws on it. */
  SALP(Site.ERLANGEN, Kind.TEXT_AND_GRAPHIC, BOTH),
  SGRA(Site.ERLANGEN, Kind.GRAPHIC, BOTH),
  DGRA(Site.ERLANGEN, Kind.GRAPHIC, OUT),
  SPIC(Site.ERLANGEN, Kind.TEXT_AND_GRAPHIC, BOTH),
  CAMC(Site.ERLANGEN, Kind.CAMAC, BOTH, 6, 24),
  CRT(Site.ERLANGEN, Kind.CAMAC, BOTH, 23, 24),
  ST(Site.ERLANGEN, Kind.CAMAC, BOTH, 15, 24),
  ITRP(Site.ERLANGEN, Kind.INTERRUPT, IN),
  SIGN(Site.ERLANGEN, Kind.SIGNAL, IN),

  // 7-8.3.3 uses these, and gives no sizes.
  DED(Site.UNLISTED, Kind.DIGITAL, IN, Integer.MAX_VALUE, 24),
  DES(Site.UNLISTED, Kind.DIGITAL, IN, Integer.MAX_VALUE, 24),
  DAD(Site.UNLISTED, Kind.DIGITAL, OUT, Integer.MAX_VALUE, 24),
  DAS(Site.UNLISTED, Kind.DIGITAL, OUT, Integer.MAX_VALUE, 24),
  ABE(Site.UNLISTED, Kind.ANALOG, IN, Integer.MAX_VALUE, 24),

  // The examples of 1-1.2.3 and 7-1 use these.
  CPU(Site.UNLISTED, Kind.HUB, BOTH),
  MPX(Site.UNLISTED, Kind.HUB, BOTH, 7, 24),
  TYPE(Site.UNLISTED, Kind.TEXT, BOTH),
  TTY47(Site.UNLISTED, Kind.TEXT, BOTH),
  GRAF(Site.UNLISTED, Kind.GRAPHIC, BOTH);

  enum Site {
    STUTTGART,
    ERLANGEN,
    UNLISTED
  }

  /** Up to CAMAC, these are the kinds of CIMIC's CONNECT. */
  enum Kind {
    TEXT,
    PRINTER,
    DISK,
    TAPE,
    GRAPHIC,
    TEXT_AND_GRAPHIC,
    DIGITAL,
    ANALOG,
    CAMAC,
    INTERRUPT,
    SIGNAL,
    /** Only other devices can be connected to it. */
    HUB;

    boolean takesText() {
      return this == TEXT || this == PRINTER || this == TEXT_AND_GRAPHIC;
    }

    boolean takesGraphics() {
      return this == GRAPHIC || this == TEXT_AND_GRAPHIC;
    }

    boolean takesMove() {
      return this == DIGITAL || this == ANALOG || this == CAMAC;
    }

    boolean holdsDatasets() {
      return this == DISK || this == TAPE;
    }

    Sort sort() {
      return this == INTERRUPT ? Sort.INTERRUPT : this == SIGNAL ? Sort.SIGNAL : Sort.DEVICE;
    }
  }

  private final Site site;
  private final Kind kind;
  private final Direction direction;
  private final int lastChannel;
  private final int bits;

  Hardware(Site site, Kind kind, Direction direction) {
    this(site, kind, direction, 1, Type.MOST_BITS);
  }

  Hardware(Site site, Kind kind, Direction direction, int lastChannel, int bits) {
    this.site = site;
    this.kind = kind;
    this.direction = direction;
    this.lastChannel = lastChannel;
    this.bits = bits;
  }

  static Optional<Hardware> named(Token name) {
    return Arrays.stream(values()).filter(device -> name.is(device.name())).findFirst();
  }

  Site site() {
    return site;
  }

  Kind kind() {
    return kind;
  }

  Direction direction() {
    return direction;
  }

  int firstChannel() {
    return this == ST ? 0 : 1;
  }

  int lastChannel() {
    return lastChannel;
  }

  int bits() {
    return bits;
  }

  /** 7-6: the next level of the CAMAC tree. */
  Optional<Hardware> subdevice() {
    return this == CAMC ? Optional.of(CRT) : this == CRT ? Optional.of(ST) : Optional.empty();
  }

  boolean isSubdevice() {
    return this == CRT || this == ST;
  }

  /** Whether an index must say which of several is meant. */
  boolean isNumbered() {
    return isSubdevice() || kind.sort() != Sort.DEVICE;
  }

  /** Its place in the order of a system part (7-7.3.1, 7-8.3.1). */
  int rank() {
    boolean screen = site == Site.ERLANGEN && kind.takesGraphics();
    return switch (kind) {
      case DIGITAL, ANALOG, CAMAC -> 2;
      case INTERRUPT -> 3;
      case SIGNAL -> site == Site.STUTTGART ? 4 : 3;
      default -> screen || this == BFS ? 1 : 0;
    };
  }
}
