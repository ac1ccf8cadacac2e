package rechenwerk.pearl;

/** The warnings. Most are about liberties that the report's own examples take with its rules. */
enum Liberty implements Problem {
  SPELLING(
      "{0} is the same name as {1} in line {2}; only six characters count",
      "NAMEN '{0}' UND '{1}' IN DEN ERSTEN 6 ZEICHEN GLEICH"),
  GROUPED_DIGITS(
      "a number has no blanks; these digits are read as one number", "LEERZEICHEN IN ZAHL"),
  WHOLE_FOR_FLOAT(
      "the FIXED constant {0} is taken as FLOAT; write {0}.0",
      "GANZE ZAHL {0} ALS 'FLOAT' GEWERTET"),
  IDENTICAL_WITHOUT_VAL(
      "IDENTICAL makes a constant; add VAL before its type", "'IDENTICAL' OHNE 'VAL'"),
  PRESET_CUT("this constant of type {0} is cut to {1}", "KONSTANTE AUF '{1}' GEKUERZT"),
  OUT_OF_BOUNDS(
      "{0} is not within 1 to {1}, and will raise an error signal",
      "{0} NICHT IM BEREICH 1 BIS {1}"),
  DEEP_NESTING("the report allows IF and loops only {0} deep each", "TIEFER ALS {0} GESCHACHTELT"),
  LABEL_IN_LOOP(
      "a loop with labels should have its statements between BEGIN; and END;",
      "SPRUNGZIEL IN SCHLEIFE OHNE BLOCK"),
  RETURN_EXPRESSION(
      "the report allows only the name of a variable in RETURN",
      "'RETURN' MIT AUSDRUCK STATT VARIABLENNAME"),
  REENTRANT_SUBPROCEDURE(
      "6-1.1 allows REENTRANT only at module level, though appendix III allows it here",
      "SUBPROZEDUR MIT 'REENTRANT'"),
  SECOND_PRIORITY(
      "{0} already has the priority {1}; the report allows a task only one",
      "MEHR ALS EINE PRIORITAET FUER TASK '{0}'"),
  ZERO_FACTOR(
      "a repetition factor should be positive; this element is left out",
      "WIEDERHOLUNGSFAKTOR NULL"),
  FORMAT_MISFIT(
      "this {1} datum meets the format {0}, which will raise an error signal",
      "FORMATELEMENT '{0}' PASST NICHT ZUM DATUM"),
  UNDESCRIBED_FORMAT(
      "the report lists YI but gives it no effect; its datum is passed over, as by OM",
      "FORMATELEMENT 'YI' OHNE WIRKUNG"),
  FORMAT_OF_SEE(
      "this format has more than the XA, YA and MAP that SEE takes",
      "BEI 'SEE' NUR 'XA', 'YA' UND 'MAP' ZUGELASSEN"),
  GRAPHIC_BITS("graphic data should be FIXED or FLOAT, not bits", "BITKETTE ALS GRAPHISCHES DATUM"),
  TEXT_SCREEN(
      "{0} is a SALP, which is listed as a screen for text; SPIC also shows graphics",
      "GRAPHISCHE E/A AUF 'SALP'"),
  MOVE_BRACKETS(
      "MOVE has brackets around its data, and none around {0}", "KLAMMERUNG BEI 'MOVE' WEICHT AB"),
  ARRAY_SIZES(
      "the number of elements of {0} is {1}, but that of the data {2}",
      "GERAETEFELD '{0}' UND DATEN VERSCHIEDEN GROSS"),
  UNSPECIFIED(
      "{0} is from the system part; specify it with VAL {1} GLOBAL",
      "NAME '{0}' NICHT SPEZIFIZIERT"),
  UNCONNECTED(
      "{0} is not in the system part; another module must connect it",
      "NAME '{0}' NICHT IM SYSTEMTEIL"),
  UNLISTED_DEVICE(
      "{0} occurs in the report's examples, but in neither machine's list of devices",
      "GERAET '{0}' NICHT VORGEGEBEN"),
  TWO_MACHINES(
      "{0} and {1} are devices of different machines",
      "GERAETE '{0}' UND '{1}' VON VERSCHIEDENEN ZIELMASCHINEN"),
  DEVICE_ORDER("the report wants {0} described before {1}", "GERAET '{0}' NACH '{1}' BESCHRIEBEN"),
  CHANNEL(
      "{0} has no channel {1}; the report lists {2} to {3}", "KANAL {1} AN '{0}' NICHT VORHANDEN"),
  BITS("a channel of {0} has only {1} bits", "KANAL AN '{0}' HAT NUR {1} BITS");

  private final Texts texts;

  Liberty(String english, String german) {
    this.texts = new Texts(english, german);
  }

  @Override
  public Texts texts() {
    return texts;
  }
}
