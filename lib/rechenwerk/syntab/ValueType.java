package rechenwerk.syntab;

/** The four types of operand (3.2), in the order of their numbers (4.2.1). */
enum ValueType {
  ZAHL("a number"),
  WORT("a word"),
  ZFOLGE("a string"),
  KENNWORT("a keyword");

  private final String phrase;

  ValueType(String phrase) {
    this.phrase = phrase;
  }

  static ValueType ofCode(int code) {
    return values()[code - 1];
  }

  int code() {
    return ordinal() + 1;
  }

  /** As messages say it. */
  String phrase() {
    return phrase;
  }
}
