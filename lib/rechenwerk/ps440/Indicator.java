package rechenwerk.ps440;

import java.util.Optional;
import rechenwerk.tr440.Opcode;

/** What a test looks at (I 7.2.6), with the jump that is taken when the test holds. */
enum Indicator {
  ARAL(TokenKind.ARAL, Opcode.SAA),
  TKAL(TokenKind.TKAL, Opcode.SAT),
  ODD(TokenKind.ODD, Opcode.SR),
  BODD(TokenKind.BODD, Opcode.SXR),
  MARK(TokenKind.RM, Opcode.SM),
  LIGHTS(TokenKind.ML, Opcode.SL),
  LIGHTS_CLEARED(TokenKind.MLL, Opcode.SLL),
  SWITCHES(TokenKind.WS, Opcode.SW),
  TYPE(TokenKind.TK, Opcode.ST),
  BIT(TokenKind.BIT, Opcode.SBIT);

  private final TokenKind keyword;
  private final Opcode jump;

  Indicator(TokenKind keyword, Opcode jump) {
    this.keyword = keyword;
    this.jump = jump;
  }

  static Optional<Indicator> of(TokenKind kind) {
    for (Indicator indicator : values()) {
      if (indicator.keyword == kind) {
        return Optional.of(indicator);
      }
    }
    return Optional.empty();
  }

  Opcode jump() {
    return jump;
  }

  boolean isAlarm() {
    return this == ARAL || this == TKAL;
  }
}
