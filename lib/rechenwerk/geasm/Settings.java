package rechenwerk.geasm;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** The values of all system variables at one card (5.1). */
final class Settings {
  private final Map<Variable, String> values;
  private final long[] numbers = new long[Variable.values().length];
  private final Alphabet alphabet;
  private final Numerals numerals;

  /** Throws an {@link IllegalArgumentException}, worded for the user, if the values do not do. */
  private Settings(Map<Variable, String> values) {
    this.values = values;
    for (Variable variable : Variable.values()) {
      values.putIfAbsent(variable, variable.preset());
      variable.check(text(variable));
      if (variable.form() == Variable.Form.NUMBER) {
        numbers[variable.ordinal()] = Long.parseLong(text(variable));
      }
    }
    alphabet = new Alphabet(values);
    numerals = new Numerals(values, unitBits());
  }

  static Settings presets() {
    return new Settings(new EnumMap<>(Variable.class));
  }

  /** These settings with some changed, or error 1 at the column. */
  Settings with(Map<Variable, String> changes, int column) {
    Map<Variable, String> changed = new EnumMap<>(values);
    changed.putAll(changes);
    try {
      return new Settings(changed);
    } catch (IllegalArgumentException refusal) {
      throw new Fault(ErrorKind.ASSIGNMENT, column, refusal.getMessage());
    }
  }

  Settings with(Variable variable, long value, int column) {
    return with(Map.of(variable, Long.toString(value)), column);
  }

  String text(Variable variable) {
    return values.get(variable);
  }

  long number(Variable variable) {
    return numbers[variable.ordinal()];
  }

  Alphabet alphabet() {
    return alphabet;
  }

  Numerals numerals() {
    return numerals;
  }

  int radix() {
    return (int) number(Variable.SYSBASIS);
  }

  Firmness firmness() {
    return Firmness.values()[(int) number(Variable.SYSREDEF)];
  }

  int pieceBits() {
    return (int) number(Variable.SYSEINHEIT);
  }

  int piecesPerUnit() {
    return (int) number(Variable.SYSWOCNT);
  }

  int unitBits() {
    return pieceBits() * piecesPerUnit();
  }

  /** Whether a run of alphanumeric characters is free to be a name (2.2.2). */
  boolean isName(String word) {
    return !word.isEmpty() && !numerals.isNumber(word);
  }

  /** Whether a word stands for the program counter. */
  boolean isCounter(String word) {
    return word.equals(text(Variable.SYSPCHAR)) || word.equals(Variable.COUNTER);
  }

  /** Whether a name belongs to the assembler, so that no symbol can have it. */
  boolean isReserved(String name) {
    return isCounter(name) || Variable.named(name).isPresent();
  }

  /** A number as lists write it. */
  String format(long value) {
    return Long.toString(value, listRadix()).toUpperCase(Locale.ROOT);
  }

  /** A number as messages write it: with its base, unless it reads the same in decimal. */
  String describe(long value) {
    String digits = format(value);
    return digits.equals(Long.toString(value)) ? digits : digits + " (base " + listRadix() + ")";
  }

  private int listRadix() {
    int listed = (int) number(Variable.SYSLISTBAS);
    return listed < 2 ? radix() : listed;
  }
}
