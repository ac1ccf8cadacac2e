package rechenwerk.cimic;

import java.util.List;

/** The class of a symbol: where it lives, and whether it can change. */
enum Storage {
  CONST,
  MODUL,
  VLMOD,
  GLOBAL,
  VLGLB,
  LOCAL,
  VLLOC,
  ARG,
  PARAM,
  VLPAR,
  CODE;

  static final List<Storage> ALL = List.of(values());

  boolean belongsToModule() {
    return this == MODUL || this == VLMOD || isGlobal();
  }

  boolean isGlobal() {
    return this == GLOBAL || this == VLGLB;
  }

  boolean isParameter() {
    return this == PARAM || this == VLPAR;
  }

  boolean isVariable() {
    return this == MODUL || this == GLOBAL || this == LOCAL || this == ARG || this == PARAM;
  }
}
