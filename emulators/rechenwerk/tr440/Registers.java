package rechenwerk.tr440;

/** The contents of the registers. The fields have the names that PS440 gives them. */
final class Registers {
  /** The bits of A, Q, D and H where a specification names them side by side (page 23). */
  static final int A = 8;

  static final int Q = 4;
  static final int D = 2;
  static final int H = 1;

  long ra = Word.FIXED_ZERO;
  long rq = Word.FIXED_ZERO;
  long rd = Word.FIXED_ZERO;
  long rh = Word.FIXED_ZERO;
  int ry;
  boolean rm;
  int bb;
  int bf;
  int bu;
  int indexBase;
  int lights;

  /** The check register T, which only QBR and QCR reach. */
  int check;

  /** The register that a set of four bits names; it must name exactly one. */
  long one(int set) {
    return switch (set) {
      case A -> ra;
      case Q -> rq;
      case D -> rd;
      case H -> rh;
      default -> throw Fault.undefined("it must name one of the registers A, Q, D and H");
    };
  }

  /** The right half of the one register that a set of four bits names, or +0 if it names none. */
  int rightHalf(int set) {
    return set == 0 ? 0 : Word.right(one(set));
  }

  /** Puts a word into each register that a set of four bits names. */
  void fill(int set, long word) {
    ra = (set & A) != 0 ? word : ra;
    rq = (set & Q) != 0 ? word : rq;
    rd = (set & D) != 0 ? word : rd;
    rh = (set & H) != 0 ? word : rh;
  }

  /** Keeps A in H, and gives A a new word. */
  void reserveAndLoad(long word) {
    rh = ra;
    ra = word;
  }

  long get(Register register) {
    return switch (register) {
      case A -> ra;
      case Q -> rq;
      case D -> rd;
      case H -> rh;
      case Y -> ry;
      case M -> rm ? 1 : 0;
      case B -> bb;
      case F -> bf;
      case X -> indexBase;
      case K -> lights;
      case U -> bu;
    };
  }

  void set(Register register, long value) {
    long word = value & Word.of(Word.TEXT, Word.MASK);
    int half = Word.right(value);
    switch (register) {
      case A -> ra = word;
      case Q -> rq = word;
      case D -> rd = word;
      case H -> rh = word;
      case Y -> ry = half & Word.OCTAD;
      case M -> rm = value != 0;
      case B -> bb = half;
      case F -> bf = half & Memory.ADDRESS_MASK;
      case X -> indexBase = half & Memory.ADDRESS_MASK;
      case K -> lights = half & Word.OCTAD;
      case U -> bu = half & Word.OCTAD;
    }
  }
}
