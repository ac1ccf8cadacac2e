package rechenwerk.pearl;

/** The errors of the formal syntax (8-2). Where the report prints a German text, it is that. */
enum SyntaxProblem implements Problem {
  CHARACTER(
      "the character {0} is not in PEARL's character set; it may stand only in a string or a "
          + "comment",
      "UNZULAESSIGES ZEICHEN {0}"),
  TYPOGRAPHIC_QUOTE(
      "{0} is a typographic quote; type ' instead", "TYPOGRAPHISCHES ZEICHEN STATT HOCHKOMMA"),
  DOUBLE_QUOTE(
      "a string stands between apostrophes; type ' instead", "ANFUEHRUNGSZEICHEN STATT HOCHKOMMA"),
  OPEN_COMMENT("this comment never ends; close it with */", "KOMMENTAR-ENDE FEHLT"),
  OPEN_STRING("this string does not end in its line; close it with '", "ENDE-APOSTROPH FEHLT"),
  STRING_LENGTH(
      "a string has 1 to 40 characters, not {0}", "ZEICHENKETTE NICHT 1 BIS 40 ZEICHEN LANG"),
  BITS_LENGTH("a bit string has 1 to 24 bits, not {0}", "BITKETTE NICHT 1 BIS 24 BITS LANG"),
  BIT_DIGIT("this bit string may hold only the digits 0 to {0}", "UNZULAESSIGE ZIFFER IN BITKETTE"),
  FLOAT_RANGE("{0} is too large for FLOAT", "RATIONALE ZAHL ZU GROSS"),
  NUMBER_RANGE(
      "{0} is out of range; here a number from {1} to {2} is needed",
      "ZAHL NICHT IM BEREICH {1} BIS {2}"),
  DURATION(
      "write a duration as HRS, MIN and SEC in this order, each with up to four digits; only "
          + "seconds may have one decimal",
      "FEHLERHAFTE ZEITINTERVALL-KONSTANTE"),
  EXPECTED("expected {0}", "{0} ERWARTET"),
  NAME("expected a name", "EINEN NAMEN ERWARTET"),
  NAME_AFTER_COMMA("expected a name after the comma", "NACH DEM KOMMA EINEN NAMEN ERWARTET"),
  INTEGER("expected a whole number", "EINE GANZE ZAHL ERWARTET"),
  CONSTANT("expected a constant", "EINE KONSTANTE ERWARTET"),
  SEMICOLON("expected a semicolon", "ABSCHLUSS-SEMIKOLON AN DER MARKIERTEN STELLE ERWARTET"),
  OPERAND(
      "expected an operand: a constant, a name, or an expression in brackets",
      "EINEN OPERANDEN ERWARTET"),
  MONADIC_AFTER_OPERATOR(
      "two operators follow each other; put {0} and its operand in brackets",
      "ZWEI OPERATOREN FOLGEN UNMITTELBAR AUFEINANDER"),
  MONADIC_AFTER_OPERAND(
      "the monadic NOT follows an operand; write AND (NOT ...) or OR (NOT ...)",
      "DEM MONADISCHEN OPERATOR GEHT EIN OPERAND VORAUS"),
  RELATION(
      "PEARL compares with EQ, NE, GT, GE, LT and LE", "VERGLEICH NUR MIT EQ, NE, GT, GE, LT, LE"),
  TOO_LONG(
      "this expression has more than {0} operators; split it", "AUSDRUCK ZU LANG, KELLER VOLL"),
  TOO_DEEP(
      "brackets, operators or statements are nested more than {0} deep",
      "UEBERSETZUNG: ZU TIEF GESCHACHTELT, KELLER VOLL"),
  MODULE(
      "expected MODULE and a name; a program is MODULE M; PROBLEM; ... MODEND;",
      "MODUL-ANFANG FEHLT := MODULE"),
  PROBLEM_PART("expected PROBLEM; before the declarations", "PROBLEMTEIL-ANFANG FEHLT := PROBLEM;"),
  MODULE_END(
      "the module does not end; add MODEND;",
      "PROGRAMMENDE ERREICHT, KEINEN MODULABSCHLUSS GEFUNDEN\nODER BLOCKSTRUKTUR NICHT "
          + "AUFGEGANGEN"),
  MODULE_LEVEL(
      "expected DECLARE, a task, a procedure or MODEND; statements belong in a task or procedure",
      SyntaxProblem.UNINTERPRETABLE),
  SURPLUS_END(
      "this END closes nothing; look for an END too many above, or write MODEND",
      "BLOCKSTRUKTUR GEHT NICHT AUF\n" + SyntaxProblem.UNINTERPRETABLE),
  UNCLOSED(
      "expected {0}; to close the {1} of line {2}", "BLOCKSTRUKTUR GEHT NICHT AUF\n'{0}' ERWARTET"),
  WITHOUT_IF("this {0} belongs to no IF", SyntaxProblem.UNINTERPRETABLE),
  STATEMENT(
      "this is no statement; check the spelling of its keyword, or add the = of an assignment",
      SyntaxProblem.UNINTERPRETABLE),
  NO_STATEMENT(
      "a task or block needs at least one statement", "MINDESTENS EINE ANWEISUNG ERWARTET"),
  LATE_DECLARATION(
      "declarations come before the statements; move this up, or start a block with BEGIN;",
      "VEREINBARUNG NACH ANWEISUNG"),
  SECOND_LABEL(
      "a label cannot follow a label; put an empty statement between them",
      "MARKE DURCH WEITERE MARKE GEKENNZEICHNET"),
  LABELLED_DECLARATION("a label can stand only before a statement", "MARKE VOR VEREINBARUNG"),
  NAME_LIST(
      "a list of names must stand in brackets, as in DECLARE (A,B) FIXED;",
      "NAMENLISTE MUSS EINGEKLAMMERT WERDEN"),
  ATTRIBUTE(
      "expected an attribute such as FIXED, FLOAT, BIT(n) or CHARACTER(n); several names go "
          + "in brackets, with commas",
      "KEIN ZULAESSIGES ATTRIBUT ODER\nFEHLERHAFTE NAMENSLISTE"),
  MODULE_ATTRIBUTE(
      ATTRIBUTE.texts.english(),
      "KEIN ZULAESSIGES ATTRIBUT AUF MODULEBENE ODER\nFEHLERHAFTE NAMENSLISTE\n"
          + "FEHLERHAFTE DATEN-VEREINBARUNG AUF MODULEBENE"),
  ATTRIBUTE_ORDER(
      "write each attribute once, in the order {0}", "ATTRIBUTE NICHT IN DER REIHENFOLGE {0}"),
  DIMENSIONS("an array has at most three dimensions", "MEHR ALS DREI DIMENSIONEN"),
  LOWER_BOUND("the lower bound of an array is always 1", "UNTERE INDEXGRENZE NICHT 1"),
  ARRAY_SIZE("an array has at most {0} elements", "FELD ZU GROSS"),
  PARAMETERS("a procedure has at most {0} parameters", "MEHR ALS {0} PARAMETER"),
  GO_TO("a keyword has no blanks; write GOTO", "LEERZEICHEN IM SCHLUESSELWORT 'GOTO'"),
  LOOP_HEAD(
      "expected REPEAT; a loop is FOR, FROM, BY, TO and REPEAT in this order", "'REPEAT' ERWARTET"),
  WHILE(
      "this subset has no WHILE; leave the loop with IF and GOTO",
      "'WHILE' IM SUBSET NICHT ZUGELASSEN"),
  TASK_VERB("expected ACTIVATE, CONTINUE or RESUME after the condition", "TASK-ANWEISUNG ERWARTET"),
  SCHEDULE(
      "the conditions of ACTIVATE are AT, or WHEN and AFTER; then ALL; then, with ALL, UNTIL "
          + "or DURING",
      "FEHLERHAFTE BEDINGUNG VOR 'ACTIVATE'"),
  ONE_CONDITION("{0} takes one condition: AT, AFTER or WHEN", "FEHLERHAFTE BEDINGUNG VOR '{0}'"),
  NO_CONDITION("{0} takes no condition", "BEDINGUNG VOR '{0}' NICHT ZUGELASSEN"),
  FORMAT(
      "expected a format element such as A(w), F(w,d), X, SKIP or XA",
      "EIN FORMATELEMENT ERWARTET"),
  FORMAT_WIDTH("the format {0} needs a width, as in {0}(8)", "FELDLAENGE NACH '{0}' ERWARTET"),
  FORMAT_WITHOUT_WIDTH(
      "the format {0} takes no width; repeat it, as in (3){0}",
      "FELDLAENGE NACH '{0}' NICHT ZUGELASSEN"),
  FACTOR(
      "a repetition factor stands in brackets: ({0})",
      "WIEDERHOLUNGSFAKTOR MUSS EINGEKLAMMERT WERDEN"),
  RECORD_FORM(
      "expected the form of a record: (n) ALPHA, BASIC (n) FIXED or BASIC (n) FLOAT",
      "FEHLERHAFTE DARSTELLUNGSART"),
  ARROW("expected the direction of the data: ->, <- or <->", "DATENFLUSSRICHTUNG ERWARTET");

  private static final String UNINTERPRETABLE =
      """
      PEARL-ZEILE NICHT INTERPRETIERBAR, EVENTUELL VERURSACHT DURCH:
      FALSCHES SCHLUESSELWORT BZW. FALSCHE ABKUERZUNG ODER
      NICHT ZUGELASSENE PEARL-ANWEISUNG AUF MODULEBENE ODER
      FEHLERHAFTE BLOCKBILDUNG ODER
      MODUL-ABSCHLUSS FEHLT := MODEND;\
      """;

  private final Texts texts;

  SyntaxProblem(String english, String german) {
    this.texts = new Texts(english, german);
  }

  @Override
  public Texts texts() {
    return texts;
  }
}
