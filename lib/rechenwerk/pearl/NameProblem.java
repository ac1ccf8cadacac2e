package rechenwerk.pearl;

/** The errors in the declaration and use of names (8-3). */
enum NameProblem implements Problem {
  UNDECLARED("{0} is not declared", "NAME '{0}' NICHT DEKLARIERT"),
  NO_LABEL(
      "the label {0} is not declared in this block or one around it; no jump can enter a "
          + "block or loop",
      "NAME '{0}' NICHT DEKLARIERT"),
  LABEL_OUTSIDE(
      "the label {0} is outside this procedure; leave a procedure with RETURN",
      "MARKE '{0}' AUSSERHALB DER PROZEDUR"),
  TWICE("{0} is already declared in line {2}", "NAME '{0}' MEHRFACH VEREINBART"),
  COLLISION(
      "{0} is already declared, as {1} in line {2}; only six characters of a name count",
      "NAME '{0}' MEHRFACH VEREINBART, SIEHE '{1}'"),
  USED_EARLY(
      "{0} is used before its declaration in line {1}; move that up",
      "NAME '{0}' VOR DER VEREINBARUNG VERWENDET"),
  STANDARD_NAME(
      "{0} is a standard procedure; choose another name",
      "NAME DER STANDARD-PROZEDUR '{0}' AUF MODULEBENE VEREINBART"),
  WRONG_SORT(
      "{0} is declared as {1}, but here {2} is needed", "NAME '{0}' NICHT ALS '{2}' VEREINBART"),
  NO_VALUE(
      "{0} is declared as {1}, and has no value to compute with",
      "NAME '{0}' BEZEICHNET KEINE PROBLEMDATEN"),
  ONLY_IN_MODULE("{0} can be declared only at module level", "'{0}' NUR AUF MODULEBENE ZUGELASSEN"),
  LABELS_IN_MODULE(
      "an array of labels cannot be declared at module level; move it into its task or procedure",
      "MARKENFELD-DEKLARATION AUF MODULEBENE NICHT ZUGELASSEN"),
  LABEL_ARRAY(
      "LABEL declares an array with statement labels as its values: M(2) LABEL INITIAL (M1,M2)",
      "FEHLERHAFTE MARKENFELD-DEKLARATION"),
  NEEDS_GLOBAL("{0} needs the attribute GLOBAL", "GLOBAL-ATTRIBUT FEHLT"),
  NEEDS_VAL(
      "write VAL {0}, without INITIAL or IDENTICAL",
      "'{0}' NUR MIT 'VAL' UND OHNE WERTZUORDNUNG ZUGELASSEN"),
  NO_VAL(
      "{0} takes neither VAL nor IDENTICAL; give its values with INITIAL",
      "'VAL' UND 'IDENTICAL' BEI '{0}' NICHT ZUGELASSEN"),
  NEEDS_IDENTICAL(
      "a name with VAL gets its value from IDENTICAL", "'IDENTICAL' BEI 'VAL' ERWARTET"),
  NO_ARRAY("this subset has no arrays of {0}", "FELD VOM TYP '{0}' NICHT ZUGELASSEN"),
  ONE_DIMENSION("an array of {0} has one dimension", "FELD VOM TYP '{0}' NICHT EINDIMENSIONAL"),
  PARAMETER_UNSPECIFIED(
      "the parameter {0} needs a DECLARE after the head of its procedure",
      "FORMALER PARAMETER '{0}' NICHT SPEZIFIZIERT"),
  PARAMETER_ATTRIBUTE(
      "the parameter {0} cannot be GLOBAL, nor have INITIAL or IDENTICAL",
      "UNZULAESSIGES ATTRIBUT BEIM FORMALEN PARAMETER '{0}'"),
  PARAMETER_SORT("a parameter is data or a FILE, not {0}", "'{0}' ALS PARAMETER NICHT ZUGELASSEN"),
  SPECIFIED_PRIORITY(
      "the specification of a task has no PRIORITY; give it where the task is declared",
      "PRIORITAET IN TASK-SPEZIFIKATION NICHT ERLAUBT"),
  GLOBAL_MISMATCH(
      "the global {0} is {1} here, but {2} at {3}; the attributes must agree",
      "ATTRIBUTE DER GLOBALEN GROESSE '{0}' STIMMEN NICHT UEBEREIN"),
  DEFINED_TWICE(
      "the global {0} is already declared at {1}; other modules only specify it",
      "GLOBALE GROESSE '{0}' IN MEHREREN MODULEN DEKLARIERT"),
  OTHER_PRESET(
      "the global {0} has other initial values at {1}",
      "ANFANGSWERTE DER GLOBALEN GROESSE '{0}' STIMMEN NICHT UEBEREIN"),
  UNDEFINED(
      "the global {0} is only specified; add the module that declares it",
      "GLOBALE GROESSE '{0}' IN KEINEM MODUL DEKLARIERT"),
  MODULE_TWICE("there is already a module {0} at {1}", "MODUL '{0}' MEHRFACH VORHANDEN");

  private final Texts texts;

  NameProblem(String english, String german) {
    this.texts = new Texts(english, german);
  }

  @Override
  public Texts texts() {
    return texts;
  }
}
