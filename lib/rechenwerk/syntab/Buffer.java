package rechenwerk.syntab;

import rechenwerk.syntab.CharacterClasses.Kind;

/** The command buffer, and where the pieces of 3.2 end in it. Addresses count characters from 0. */
final class Buffer {
  /** A string's two addresses must fit a word of the parameter block. */
  static final int CAPACITY = Short.MAX_VALUE;

  /** Stands for the end of a piece that is not there. */
  static final int NONE = -1;

  /** The largest ZAHL (3.2). */
  static final int LARGEST_NUMBER = 0xFFFF;

  private static final int RADIX = 10;

  private final CharacterClasses classes;
  private String text = "";

  Buffer(CharacterClasses classes) {
    this.classes = classes;
  }

  void fill(String line) {
    text = line;
  }

  String text() {
    return text;
  }

  int length() {
    return text.length();
  }

  /** The character as names and words hold it; blanks follow the end. */
  char at(int address) {
    return address < text.length() ? classes.fold(text.charAt(address)) : ' ';
  }

  Kind kindAt(int address) {
    return address < text.length() ? classes.kindOf(text.charAt(address)) : Kind.BLANK;
  }

  /** The column of an address, from 1. */
  int columnOf(int address) {
    return text.codePointCount(0, address) + 1;
  }

  int skipBlanks(int start) {
    int address = start;
    while (address < text.length() && kindAt(address) == Kind.BLANK) {
      address++;
    }
    return address;
  }

  /** Passes TR2 of the appendix: blanks, with at most one separator among them. */
  int skipSeparation(int start) {
    int address = skipBlanks(start);
    return kindAt(address) == Kind.SEPARATOR ? skipBlanks(address + 1) : address;
  }

  /** Digits make a number even in a language that counts them among its letters. */
  int endOfNumber(int start) {
    int address = start;
    while (CharacterClasses.fixedKind(at(address)) == Kind.DIGIT) {
      address++;
    }
    return address > start ? address : NONE;
  }

  /** The value of digits, or something above {@link #LARGEST_NUMBER}. */
  int number(int start, int end) {
    int value = 0;
    for (int address = start; address < end && value <= LARGEST_NUMBER; address++) {
      value = value * RADIX + at(address) - '0';
    }
    return value;
  }

  int endOfWord(int start) {
    if (kindAt(start) != Kind.LETTER) {
      return NONE;
    }
    int address = start + 1;
    while (kindAt(address).continuesWord()) {
      address++;
    }
    return address;
  }

  /** The address after the closing delimiter. */
  int endOfString(int start) {
    if (kindAt(start) != Kind.DELIMITER) {
      return NONE;
    }
    int closing = text.indexOf(text.charAt(start), start + 1);
    return closing < 0 ? NONE : closing + 1;
  }

  /** Whether a piece is there, and is followed as an operand must be. */
  boolean endsOperand(int end) {
    return end != NONE && kindAt(end).endsOperand();
  }

  /** The end of whatever the typist meant as one operand, right or wrong. */
  int endOfOperand(int start) {
    int word = endOfWord(start);
    int address = word != NONE && kindAt(word) == Kind.CONNECTOR ? word + 1 : start;
    if (kindAt(address) == Kind.DELIMITER) {
      address = endOfString(address) == NONE ? text.length() : endOfString(address);
    }
    while (!endsOperand(address)) {
      address++;
    }
    return address;
  }
}
