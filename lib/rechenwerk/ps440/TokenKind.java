package rechenwerk.ps440;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The basic symbols, each with all its spellings (I 3.1.4 and 3.2.9, II 5.5.1). */
enum TokenKind {
  NAME,
  /** A name between apostrophes, which only a new keyword may be. */
  QUOTED_NAME,
  VALUE,
  TAS_SEQUENCE,
  /** Something that the scanner has already reported. */
  FAULTY,
  END_OF_FILE,

  SEMICOLON(";", ".,"),
  COMMA(","),
  COLON(":", ".."),
  OPEN("("),
  CLOSE(")"),
  OPEN_INDEX("[", "(/"),
  CLOSE_INDEX("]", "/)"),
  BECOMES(":=", ".="),
  SWAP(":=:", ".=:", ".=."),
  INCREASE("+:=", "+=", "PLUS"),
  DECREASE("-:=", "-=", "MINUS"),
  FLOAT_INCREASE("++:="),
  FLOAT_DECREASE("--:="),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*", "×"),
  DIVIDE("/"),
  FLOAT_ADD("++"),
  FLOAT_SUBTRACT("--"),
  FLOAT_MULTIPLY("**", "××"),
  FLOAT_MULTIPLY_LONG("***", "×××"),
  FLOAT_DIVIDE("//"),
  EQUAL("=", "EQ"),
  NOT_EQUAL("NE", "≠"),
  LESS("<", "LT"),
  LESS_OR_EQUAL("LE", "≤", "≦"),
  GREATER(">", "GT"),
  GREATER_OR_EQUAL("GE", "≥", "≧"),
  AND("AND", "∧", "^"),
  OR("OR", "∨"),
  NOT("NOT", "¬"),

  COMMENT("CO", "COMMENT"),
  ELSF("ELSF", "ELSIF"),
  GLOBAL("GLOBAL", "GLOB"),
  INSTRUCT("INSTRUCT", "INSTR"),
  PROC("PROC", "PROCEDURE"),
  RA("RA", "AC"),
  SEGMENT("SEGMENT", "SEGM"),
  SELECT("SELECT", "SEL"),
  SVAL("SVAL", "VAL"),
  ABS("ABS"),
  ARAL("ARAL"),
  AUT("AUT"),
  BB("BB"),
  BEGIN("BEGIN"),
  BF("BF"),
  BIT("BIT"),
  BODD("BODD"),
  BU("BU"),
  BY("BY"),
  CALL("CALL"),
  CALLSFB("CALLSFB"),
  CASE("CASE"),
  COND("COND"),
  CONTINUE("CONTINUE"),
  DATA("DATA"),
  DMOD("DMOD"),
  DO("DO"),
  ELSE("ELSE"),
  END("END"),
  ENTRY("ENTRY"),
  ESAC("ESAC"),
  ET("ET"),
  EXEC("EXEC"),
  EXPR("EXPR"),
  FI("FI"),
  FIELD("FIELD"),
  FINIS("FINIS"),
  FOR("FOR"),
  FROM("FROM"),
  FULL("FULL"),
  FVAL("FVAL"),
  GOTO("GOTO"),
  IF("IF"),
  INDEX("INDEX"),
  IS("IS"),
  IVAL("IVAL"),
  LABEL("LABEL"),
  LEFT("LEFT"),
  LEFTC("LEFTC"),
  LONG("LONG"),
  LVAL("LVAL"),
  MACRO("MACRO"),
  ML("ML"),
  MLL("MLL"),
  MOD("MOD"),
  NEWID("NEWID"),
  ODD("ODD"),
  OF("OF"),
  PART("PART"),
  PRESET("PRESET"),
  PROCSFB("PROCSFB"),
  RAQ("RAQ"),
  RD("RD"),
  RECORD("RECORD"),
  REF("REF"),
  RETURN("RETURN"),
  RH("RH"),
  RHQ("RHQ"),
  RIGHT("RIGHT"),
  RIGHTC("RIGHTC"),
  RM("RM"),
  RQ("RQ"),
  RY("RY"),
  SHORT("SHORT"),
  SPEC("SPEC"),
  STAT("STAT"),
  THEN("THEN"),
  TK("TK"),
  TKAL("TKAL"),
  TK0("TK0"),
  TK1("TK1"),
  TK2("TK2"),
  TK3("TK3"),
  TO("TO"),
  UNTIL("UNTIL"),
  VAR("VAR"),
  VEL("VEL"),
  WHILE("WHILE"),
  WS("WS");

  /** The length of the longest symbol that is made of special characters. */
  static final int LONGEST_SYMBOL = 4;

  private static final Map<String, TokenKind> BY_SPELLING = new HashMap<>();

  static {
    for (TokenKind kind : values()) {
      for (String spelling : kind.spellings) {
        BY_SPELLING.put(spelling, kind);
      }
    }
  }

  private final List<String> spellings;

  TokenKind(String... spellings) {
    this.spellings = List.of(spellings);
  }

  static Optional<TokenKind> spelled(String spelling) {
    return Optional.ofNullable(BY_SPELLING.get(spelling));
  }

  /** The usual spelling of a keyword or symbol, for messages. */
  String spelling() {
    String first = spellings.get(0);
    return Character.isLetter(first.charAt(0)) ? first : "'" + first + "'";
  }

  /** The symbol that this one forms with the next, even across blanks, as in {@code + :=}. */
  Optional<TokenKind> joinedWith(TokenKind next) {
    if (next == BECOMES) {
      return switch (this) {
        case ADD -> Optional.of(INCREASE);
        case SUBTRACT -> Optional.of(DECREASE);
        case FLOAT_ADD -> Optional.of(FLOAT_INCREASE);
        case FLOAT_SUBTRACT -> Optional.of(FLOAT_DECREASE);
        default -> Optional.empty();
      };
    }
    if (next == EQUAL) {
      return switch (this) {
        case COLON -> Optional.of(BECOMES);
        case LESS -> Optional.of(LESS_OR_EQUAL);
        case GREATER -> Optional.of(GREATER_OR_EQUAL);
        case NOT -> Optional.of(NOT_EQUAL);
        default -> Optional.empty();
      };
    }
    return Optional.empty();
  }
}
