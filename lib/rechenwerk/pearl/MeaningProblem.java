package rechenwerk.pearl;

/** The errors of semantics (8-3), other than those about devices and transfers. */
enum MeaningProblem implements Problem {
  FIXED_RANGE(
      "{0} is beyond the range of FIXED, -8388608 to 8388607; for a FLOAT add a point",
      "GANZE ZAHL ZU GROSS"),
  PRESET_CONSTANT(
      "expected a constant, with a sign only before a number or a duration",
      "WERTZUORDNUNG NUR MIT KONSTANTEN"),
  PRESET_TYPE(
      "a constant of type {0} does not suit the attribute {1}",
      "KONSTANTENTYP ({0}) NICHT MIT DATENATTRIBUT ({1}) VERTRAEGLICH"),
  PRESET_SINGLE(
      "only one value can be given, and it goes to each of the names",
      "BEI VARIABLEN DARF NUR EIN WERT ANGEGEBEN WERDEN"),
  PRESET_COUNT(
      "there are {0} values for an array of {1}", "MEHR WERTE ALS DATENELEMENTE PRO BEREICH"),
  SEMA_PRESET(
      "a semaphore starts with a whole number without a sign",
      "SEMAPHOR NICHT MIT GANZER ZAHL VORBESETZT"),
  NEEDS_TYPE(
      "the expression after {0} must be of type {1}, not {2}",
      "AUSDRUCK NACH '{0}' NICHT VOM TYP '{1}'"),
  NO_INDEX(
      "{0} is neither an array nor a procedure, so no brackets can follow it",
      "NAME '{0}' BEZEICHNET KEIN FELD"),
  INDEX_COUNT(
      "the array {0} needs an index for each dimension: {1}, not {2}",
      "ANZAHL DER INDICES VON '{0}' NICHT {1}"),
  INDEX_TYPE("an index must be of type FIXED, not {0}", "INDEX NICHT VOM TYP 'FIXED'"),
  MONADIC_TYPE("the monadic {0} does not take {1}", "OPERATOR '{0}' BEI '{1}' NICHT ZUGELASSEN"),
  OPERAND_TYPES(
      "{0} does not take {1} and {2}", "OPERATOR '{0}' BEI '{1}' UND '{2}' NICHT ZUGELASSEN"),
  OPERAND_LENGTHS(
      "{0} needs operands of the same length, not {1} and {2}",
      "LAENGEN DER OPERANDEN VON '{0}' STIMMEN NICHT UEBEREIN"),
  MIXED_NUMBERS(
      "{0} does not take {1} and {2}; only an assignment converts, so assign one of them first",
      "TYPEN DER OPERANDEN VON '{0}' STIMMEN NICHT UEBEREIN"),
  JOINED_LENGTH(
      "// would give {0}, but the greatest length is {1}", "ERGEBNIS DER KETTUNG LAENGER ALS {1}"),
  NO_VARIABLE(
      "only a variable can receive a value, not a constant, a VAL name, a procedure or an "
          + "expression",
      "ZIEL IST KEINE VARIABLE"),
  CONVERSION(
      "{0} cannot be converted to {1}", "KONVERTIERUNG VON '{0}' NACH '{1}' NICHT ZUGELASSEN"),
  NO_FUNCTION("{0} has no RETURNS, and so no value; use CALL", "PROZEDUR '{0}' IST KEINE FUNKTION"),
  CALL_OF_FUNCTION(
      "{0} is a function; use it in an expression, without CALL",
      "FUNKTION '{0}' MIT 'CALL' AUFGERUFEN"),
  ARGUMENT_COUNT(
      "the number of parameters of {0} is {1}, not {2}",
      "ANZAHL DER AKTUELLEN UND FORMALEN PARAMETER STIMMT NICHT UEBEREIN"),
  ARGUMENT_TYPE(
      "parameter {0} is {1}, but must be {2}; a call converts nothing",
      "DATENATTRIBUTE BEIM {0}. PARAMETER STIMMEN NICHT UEBEREIN"),
  ARGUMENT_BOUNDS(
      "parameter {0} is {1}, but must be {2}; the dimensions and bounds must agree",
      "FELDGRENZEN BEIM {0}. PARAMETER STIMMEN NICHT UEBEREIN"),
  ARGUMENT_ADDRESS(
      "parameter {0} is passed by address, and so must be a variable; or declare the formal "
          + "one with VAL",
      "{0}. PARAMETER DARF NICHT PER ADRESSE UEBERGEBEN WERDEN"),
  RECURSION(
      "this call can lead back to {0}; recursion needs a REENTRANT procedure",
      "REKURSIVE PROZEDUR '{0}' NICHT REENTRANT"),
  RETURN_IN_TASK(
      "RETURN belongs in a procedure; a task ends with TERMINATE",
      "'RETURN' AUSSERHALB EINER PROZEDUR"),
  RETURN_NEEDS_VALUE(
      "{0} is a function; write RETURN (variable)", "'RETURN' IN FUNKTION OHNE VARIABLENNAME"),
  RETURN_WITH_VALUE(
      "{0} has no RETURNS, so its RETURN takes no value",
      "'RETURN' IN CALL-PROZEDUR MIT VARIABLENNAME"),
  ON_IN_BLOCK(
      "ON and its label belong at the outermost level of a task or procedure",
      "'ON' NICHT AUF AEUSSERSTER TASK- ODER PROZEDUREBENE"),
  WHEN("WHEN takes the name of an interrupt", "INTERRUPT-BEZEICHNER NACH 'WHEN' ERWARTET");

  private final Texts texts;

  MeaningProblem(String english, String german) {
    this.texts = new Texts(english, german);
  }

  @Override
  public Texts texts() {
    return texts;
  }
}
