package rechenwerk.nova;

/** The devices of this machine. Of several that ask for an interrupt, INTA names the first. */
enum Port {
  RTC(014, 13),
  PTR(012, 11),
  PTP(013, 13),
  TTI(010, 14),
  TTO(011, 15);

  /** The code of the multiplier and the stack. */
  static final int MDV = 01;

  /** The code of the processor itself. */
  static final int CPU = 077;

  final int code;

  /** Its bit in the interrupt mask. */
  final Field maskBit;

  Port(int code, int bit) {
    this.code = code;
    this.maskBit = new Field(bit, bit);
  }

  /** What an assembler calls a device code: a name, or else its number. */
  static String nameOf(int code) {
    for (Port port : values()) {
      if (port.code == code) {
        return port.name();
      }
    }
    return code == CPU ? "CPU" : Word.number(code);
  }
}
