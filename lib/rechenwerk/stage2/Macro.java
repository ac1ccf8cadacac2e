package rechenwerk.stage2;

/**
 * A definition (2.3.1).
 *
 * @param number its place among the definitions, from 1
 * @param template the head line, up to its end flag
 */
record Macro(int number, Text template, Body body) {
  /** A template has at most this many placeholders (2.3.1.1). */
  static final int PARAMETERS = 9;
}
