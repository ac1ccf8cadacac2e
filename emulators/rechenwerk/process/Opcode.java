package rechenwerk.process;

import java.util.List;
import rechenwerk.process.Mode.Kind;

/** The instruction set, as docs/cimic.md describes it. */
public enum Opcode {
  LOAD(Syntax.SOURCE, Modes.DATA),
  STORE(Syntax.STORE, Modes.DATA),
  STN(Syntax.STORE, Modes.DATA),
  LDX(Syntax.SOURCE, Kind.INT),
  STX(Syntax.TARGET, Kind.INT),
  ADX(Syntax.SOURCE, Kind.INT),
  SBX(Syntax.SOURCE, Kind.INT),
  MPX(Syntax.SOURCE, Kind.INT),
  ADAX(Syntax.MODE, Kind.INT),
  ABS(Syntax.MODE, Kind.INT, Kind.REAL, Kind.DUR),
  NEG(Syntax.MODE, Kind.INT, Kind.REAL, Kind.DUR),
  ADD(Syntax.SOURCE, Kind.INT, Kind.REAL, Kind.DUR, Kind.CLO),
  SUB(Syntax.SOURCE, Kind.INT, Kind.REAL, Kind.DUR, Kind.CLO),
  MPY(Syntax.SOURCE, Kind.INT, Kind.REAL, Kind.DUR),
  DIV(Syntax.SOURCE, Kind.INT, Kind.REAL),
  EXP(Syntax.SOURCE, Kind.INT, Kind.REAL),
  NOT(Syntax.MODE, Kind.BIT),
  AND(Syntax.SOURCE, Kind.BIT),
  OR(Syntax.SOURCE, Kind.BIT),
  EXOR(Syntax.SOURCE, Kind.BIT),
  SHIFT(Syntax.SOURCE, Kind.INT),
  RBIT(Syntax.SOURCE, Kind.INT),
  LBIT(Syntax.SOURCE, Kind.INT),
  LCHAR(Syntax.SOURCE, Kind.INT),
  CONC(Syntax.SOURCE, Kind.BIT, Kind.CHAR),
  CHECK(Syntax.SOURCE, Kind.INT),
  SQRT(Syntax.MODE, Kind.REAL),
  SIN(Syntax.MODE, Kind.REAL),
  COS(Syntax.MODE, Kind.REAL),
  TAN(Syntax.MODE, Kind.REAL),
  ATAN(Syntax.MODE, Kind.REAL),
  LN(Syntax.MODE, Kind.REAL),
  EXPE(Syntax.MODE, Kind.REAL),
  CMP(Syntax.SOURCE, Modes.DATA),
  JMP(Syntax.JUMP),
  JEQ(Syntax.JUMP),
  JNE(Syntax.JUMP),
  JGT(Syntax.JUMP),
  JGE(Syntax.JUMP),
  JLE(Syntax.JUMP),
  JLT(Syntax.JUMP),
  PASS(Syntax.ELEMENTS, Modes.PARAMETERS),
  PASS_ADDRESS(Syntax.ELEMENTS, Modes.PARAMETERS),
  CALL(Syntax.PROCEDURE),
  RETURN(Syntax.OPTIONAL_MODE, Modes.DATA),
  ON(Syntax.ON),
  /** Stands for the line that ends the code of a task or procedure. */
  TERM(Syntax.BARE),

  // The rest reach outside their task. See group() before changing the order.
  NOW(Syntax.MODE, Kind.CLO),
  AT(Syntax.SOURCE, Kind.CLO),
  WHEN(Syntax.SOURCE, Kind.ITRP),
  AFTER(Syntax.SOURCE, Kind.DUR),
  ALL(Syntax.SOURCE, Kind.DUR),
  UNTIL(Syntax.SOURCE, Kind.CLO),
  DURING(Syntax.SOURCE, Kind.DUR),
  ACTIVATE(Syntax.TASK),
  CONTINUE(Syntax.TASK),
  RESUME(Syntax.BARE),
  SUSPEND(Syntax.OPTIONAL_TASK),
  TERMINATE(Syntax.OPTIONAL_TASK),
  PREVENT(Syntax.OPTIONAL_TASK),
  REQUEST(Syntax.SOURCE, Kind.SEMA),
  RELEASE(Syntax.SOURCE, Kind.SEMA),
  ENABLE(Syntax.SOURCE, Kind.ITRP),
  DISABLE(Syntax.SOURCE, Kind.ITRP),
  TRIGGER(Syntax.SOURCE, Kind.ITRP),

  POS(Syntax.SOURCE, Kind.INT),
  ADV(Syntax.SOURCE, Kind.INT),
  OPTION(Syntax.OPTION),
  PUT(Syntax.FORMATTED, Kind.DEVICE, Kind.FILE),
  GET(Syntax.FORMATTED, Kind.DEVICE, Kind.FILE),
  DRAW(Syntax.FORMATTED, Kind.DEVICE),
  SEE(Syntax.FORMATTED, Kind.DEVICE),
  MOVEOUT(Syntax.ELEMENTS, Kind.DEVICE, Kind.FILE),
  MOVEIN(Syntax.ELEMENTS, Kind.DEVICE, Kind.FILE),
  DATUM(Syntax.OPTIONAL_ELEMENTS, Modes.DATA),
  DONE(Syntax.BARE),
  TITLE(Syntax.SOURCE, Kind.CHAR),
  UPON(Syntax.SOURCE, Kind.DEVICE),
  RECORDS(Syntax.SOURCE, Kind.INT),
  UNITS(Syntax.SOURCE, Kind.INT),
  ACCESS(Syntax.ACCESS),
  CREATE(Syntax.SOURCE, Kind.FILE),
  OPEN(Syntax.SOURCE, Kind.FILE),
  CLOSE(Syntax.SOURCE, Kind.FILE),
  DELETE(Syntax.SOURCE, Kind.FILE),
  RENEW(Syntax.SOURCE, Kind.FILE),

  EFORM(Syntax.BARE),
  FFORM(Syntax.BARE),
  FBIT(Syntax.BARE),
  FTEXT(Syntax.BARE),
  FCLO(Syntax.BARE),
  FDUR(Syntax.BARE),
  FIR(Syntax.BARE);

  /** What follows the operation in its line. */
  public enum Syntax {
    BARE,
    MODE,
    OPTIONAL_MODE,
    /** A mode and a reference that is read. */
    SOURCE,
    /** A mode and a reference that is written. */
    TARGET,
    /** The same, perhaps with a count and a conversion. */
    STORE,
    /** A mode, a reference and perhaps a count. */
    ELEMENTS,
    OPTIONAL_ELEMENTS,
    /** A device or file, and a format. */
    FORMATTED,
    JUMP,
    PROCEDURE,
    TASK,
    OPTIONAL_TASK,
    ON,
    OPTION,
    ACCESS
  }

  /** The part of the computer that carries an instruction out. */
  enum Group {
    PROCESSOR,
    TASKING,
    TRANSFERS,
    TELETYPE
  }

  private static final class Modes {
    static final Kind[] DATA = {Kind.INT, Kind.REAL, Kind.CLO, Kind.DUR, Kind.BIT, Kind.CHAR};
    static final Kind[] PARAMETERS = {
      Kind.INT, Kind.REAL, Kind.CLO, Kind.DUR, Kind.BIT, Kind.CHAR, Kind.FILE
    };
  }

  private final Syntax syntax;
  private final List<Kind> kinds;

  Opcode(Syntax syntax, Kind... kinds) {
    this.syntax = syntax;
    this.kinds = List.of(kinds);
  }

  /** The form of its line. */
  public Syntax syntax() {
    return syntax;
  }

  /** The modes that its line may name. */
  public List<Kind> kinds() {
    return kinds;
  }

  /** As a line spells it. */
  public String mnemonic() {
    return this == PASS_ADDRESS ? "PASS,I" : name();
  }

  Group group() {
    if (compareTo(NOW) < 0) {
      return Group.PROCESSOR;
    }
    if (compareTo(POS) < 0) {
      return Group.TASKING;
    }
    return compareTo(EFORM) < 0 ? Group.TRANSFERS : Group.TELETYPE;
  }
}
