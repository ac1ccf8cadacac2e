package rechenwerk.mincal;

import java.util.HashMap;
import java.util.Map;
import rechenwerk.core.Diagnostic;

/** The labels of a program and their addresses. */
final class Symbols {
  private record Definition(Field label, int address) {}

  private final Map<String, Definition> definitions = new HashMap<>();

  void define(Field label, int address) {
    if (!label.isName()) {
      throw label.expected("a label of letters and digits that begins with a letter");
    }
    Definition first = definitions.putIfAbsent(label.spelling(), new Definition(label, address));
    if (first != null) {
      int line = first.label().line().location().line();
      throw label.rejected(
          Diagnostic.quote(label.spelling())
              + " is already a label, in line "
              + line
              + "; rename one");
    }
  }

  /** The value of a label or a number. */
  long value(Field field) {
    if (!field.isName()) {
      return field.number();
    }
    Definition definition = definitions.get(field.spelling());
    if (definition == null) {
      throw field.rejected("no statement has the label " + Diagnostic.quote(field.spelling()));
    }
    return definition.address();
  }

  int address(Field field) {
    long address = value(field);
    if (address < 0 || address >= Memory.SIZE) {
      throw field.expected("a label, or an address from 0 to 'FFFF");
    }
    return (int) address;
  }
}
