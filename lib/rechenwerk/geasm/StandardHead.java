package rechenwerk.geasm;

/** The head functions that are built in, by their codes. */
enum StandardHead implements Head {
  /** Reserves units. */
  ABLK,
  /** Ends the program, perhaps with its start address. */
  AEND,
  /** Sets the program counter. */
  ALOC,
  /** Packs a text. */
  ATXT,
  /** Chooses the order of a text's characters in a unit. */
  TXTM,
  /** Begins the program of a simulated machine. */
  BSIM,
  /** Reads a member of the run's one library. */
  COPY,
  /** Ends the program of a simulated machine. */
  ESIM,
  /** Makes the whole statement a data word. */
  EXPR,
  /** Reads saved definitions. */
  GETD,
  /** Lists the grammar. */
  GR,
  /** Lists the operation codes. */
  LOPC,
  /** Reads a member of any library. */
  MCOP,
  /** Does nothing. */
  NO,
  /** Assembles an instruction. */
  OC,
  /** Saves the definitions. */
  SAVE,

  // The rest are not in 5.3.1. The languages of real machines need them.
  /** As OC, once for each operand and for each character in quotes. */
  EACH,
  /** As ATXT, with even parity. */
  TXTE,
  /** As ATXT, with odd parity. */
  TXTO,
  /** As ATXT, with the parity bit always set. */
  TXTF,
  /** With an operand other than 0, a text that fills its last unit gets no zero after it. */
  TXTN,
  /** Sets SYSBASIS. */
  RDX,
  /** Goes on with a program counter of the head's own, which starts at the head's value. */
  SECT,
  /** Takes an assignment, and gives the new symbol the head's type. */
  DEF,
  /** Skips up to ENDC unless the head's value has the operand's sign: 1 minus, 2 zero, 4 plus. */
  COND,
  /** Refuses a statement that the real assembler has and this description lacks. */
  LACK,
  /** Ends what COND began. */
  ENDC;

  @Override
  public String code() {
    return name();
  }
}
