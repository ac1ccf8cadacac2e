package rechenwerk.tas;

import java.util.Map;
import java.util.Optional;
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

  static Optional<Directive> of(Token token) {
    return Optional.ofNullable(token.is(Token.Kind.NAME) ? BY_NAME.get(token.text()) : null);
  }
}
