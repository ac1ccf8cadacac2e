package rechenwerk.geasm;

/** The errors of 5.6. Their order gives their numbers. */
enum ErrorKind {
  ASSIGNMENT("wrong form of assignment"),
  UNDEFINED_SYMBOL("symbol is not defined"),
  TABLE_FULL("symbol table is full"),
  TYPE_REDEFINED("type is redefined"),
  TYPE_FORM("wrong form of type definition"),
  UNDEFINED_HEAD("head of the statement is not defined"),
  LABEL_REDEFINED("label is defined more than once"),
  UNDEFINED_TYPE("type is not defined"),
  SYMBOL_REDEFINED("symbol is redefined"),
  UNKNOWN_END_FUNCTION("end function is not known"),
  UNKNOWN_SYNTAX("syntax element is not known"),
  INCOMPLETE_SYNTAX("syntax definition is incomplete"),
  SYNTAX_REDEFINED("syntax element is redefined"),
  OPERAND_LIST("wrong operand list"),
  DISPLACEMENT("displacement is out of range"),
  NEGATIVE_ADDRESS("address is below zero"),
  UNKNOWN_HEAD_FUNCTION("head function is not known"),
  LEADING_DELIMITER("card starts with a delimiter"),
  EXPRESSION("wrong expression"),
  TEXT_TOO_LONG("text is too long"),
  PLACE_TAKEN("operand's place is already taken"),
  TOO_LARGE("operand value is too large"),
  LIBRARY("cannot read from the library"),
  TEXT_SYNTAX("wrong text syntax"),
  PARAMETERS("wrong parameters for the head function");

  private final String text;

  ErrorKind(String text) {
    this.text = text;
  }

  int number() {
    return ordinal() + 1;
  }

  String text() {
    return text;
  }
}
