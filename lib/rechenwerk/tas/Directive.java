package rechenwerk.tas;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pseudo-instructions. */
enum Directive {
  SEGM,
  ENDE,
  ASP,
  INDEX,
  EXTERN,
  EINGG,
  START,
  ALARM,
  XBASIS,
  UNTPR,
  VORBES,
  CZONE,
  DZONE,
  FZONE,
  ABLAGE,
  AEND,
  DEF,
  STARR,
  STEND;

  private static final Map<String, Directive> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Directive::name, directive -> directive));

  /** Real sources have these too. They are not reserved, so a program may use them as labels. */
  private static final Set<String> LACKING =
      Set.of("DRUCK", "DSP", "EXTOPT", "FORM", "GEBIET", "SONST", "STRUKT", "VEND", "VERS");

  static boolean isLacking(Token token) {
    return LACKING.contains(token.text());
  }

  static Optional<Directive> of(Token token) {
    return Optional.ofNullable(token.is(Token.Kind.NAME) ? BY_NAME.get(token.text()) : null);
  }
}
