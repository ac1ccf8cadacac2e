package rechenwerk.geasm;

import java.util.Optional;

/** The system variables that hold a setting, with their defaults. SYSPC is the {@link Counter}. */
enum Variable {
  SYSLABBGR(Form.SIGN, ":"),
  SYSCOMBGR(Form.SIGN, ";"),
  SYSZUWEIS(Form.SIGN, "="),
  SYSPCHAR(Form.SIGN, "."),
  SYSEINHEIT(16, 1, 24),
  SYSBASIS(10, 2, Character.MAX_RADIX),
  SYSLASCHAR(72, 1, 80),
  SYSCHAR(Form.STRING, "ABCDEFGHIJKLMNOPQRSTUVWXYZ@#$1234567890."),
  SYSWOCNT(1, 1, 36),
  SYSZAHL(Form.STRING, "0123456789"),
  SYSARITH(Form.STRING, "+-/*&|\"+"),
  SYSXREF(0, 0, 1),

  // The two sizes of 5.2 that have an error of their own. They are lifted until a deck sets them.
  PSYSCODM(Integer.MAX_VALUE, 1, Integer.MAX_VALUE),
  PSYSBEFL(256, 1, 256),

  // The rest are not in the report. The languages of real machines need them.
  /** The highest address of the machine. */
  SYSMAXADR(0xFFFF_FFFFL, 0, 0xFFFF_FFFFL),
  /** The base of the listing and of messages; below 2 it is SYSBASIS. */
  SYSLISTBAS(0, 0, Character.MAX_RADIX),
  /** Last characters that give a number another base, as in {@code H16,Q8}. */
  SYSSUFFIX(Form.STRING, ""),
  /** The letter of Data General's {@code 3B7}: 3, ending at bit 7 from the left of a unit. */
  SYSALIGN(Form.STRING, ""),
  /** The signs that may enclose characters in an operand. */
  SYSQUOTE(Form.STRING, ""),
  /** The type whose keywords a data word or the value of a symbol may have. */
  SYSEXPRTYP(Form.STRING, ""),
  /** With 1, a blank between the operands of an instruction may stand for a comma. */
  SYSBLANK(0, 0, 1),
  /** With 1, a text that its card does not close goes on in the next one. */
  SYSTXTMORE(0, 0, 1),
  /** How firm the symbols are that are assigned from here on: a {@link Firmness}, by number. */
  SYSREDEF(0, 0, Firmness.values().length - 1);

  /** How a card writes the value. */
  enum Form {
    SIGN,
    STRING,
    NUMBER
  }

  /** The name of the program counter, which is assigned like a setting. */
  static final String COUNTER = "SYSPC";

  private final Form form;
  private final String preset;
  private final long least;
  private final long most;

  Variable(Form form, String preset) {
    this(form, preset, 0, 0);
  }

  Variable(long preset, long least, long most) {
    this(Form.NUMBER, Long.toString(preset), least, most);
  }

  Variable(Form form, String preset, long least, long most) {
    this.form = form;
    this.preset = preset;
    this.least = least;
    this.most = most;
  }

  static Optional<Variable> named(String name) {
    if (name.startsWith("SYS") || name.startsWith("PSYS")) {
      for (Variable variable : values()) {
        if (variable.name().equals(name)) {
          return Optional.of(variable);
        }
      }
    }
    return Optional.empty();
  }

  Form form() {
    return form;
  }

  String preset() {
    return preset;
  }

  /** Refuses a value of the wrong form or size. A number is given in decimal. */
  void check(String value) {
    if (form == Form.SIGN && value.codePointCount(0, value.length()) != 1) {
      throw new IllegalArgumentException(this + " takes one character");
    }
    if (form == Form.NUMBER && (Long.parseLong(value) < least || Long.parseLong(value) > most)) {
      throw new IllegalArgumentException(
          this + " takes " + least + " to " + most + " (decimal), not " + value);
    }
  }
}
