package rechenwerk.tas;

/** The entries of the standard frame (appendix 1, section 2). */
enum Service {
  /** Begins the run. */
  IOC0,
  /** Provides working storage. */
  IOC1,
  /** Gives the address of the start record. */
  IOC2,
  /** Reads a character. */
  IOC3,
  /** Notes an area to dump after an alarm. */
  IOC4,
  /** Prints an error message. */
  IOC5,
  /** Prints a text on a line of its own. */
  IOC6,
  /** Prints a text and ends the line. */
  IOC7,
  /** Ends the line. */
  IOC8,
  /** Prints a text. */
  IOC9,
  /** Prints a number. */
  IOC10,
  /** Turns a number into characters. */
  IOC11,
  /** Ends the run. */
  IOC12,
  /** Prints a character. */
  IOC13,
  /** Prints the characters of a word. */
  IOC14,
  /** Begins a page. */
  IOC15,
  /** Lists the input. */
  IOC16,
  /** Ends the run with an error message. */
  IOC17,
  /** Fills an area with a word. */
  IOC18,
  /** Sets the heading of the pages. */
  IOC19,
  /** Tells the positions in the input and the log. */
  IOC20,
  /** Notes where to go on after an alarm. */
  IOC21,
  /** Prints a word in hexadecimal. */
  IOC22,
  /** Turns a number into decimal tetrads. */
  KGZ,
  /** Turns tetrads into characters. */
  UMTZ;

  /** Whether SFB calls it, which leaves the return address in B; the others are called by SU. */
  boolean isCalledBySfb() {
    return this == IOC0 || this == KGZ;
  }
}
