package rechenwerk.pearl;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.pearl.Token.Kind;

/** Parses the constants of 2-3.1. */
final class ConstantParser {
  private static final int LAST_HOUR = 23;
  private static final int SIXTY = 60;
  private static final int TENTHS = 10;

  /** 2-3.1.4.2: each part of a duration has at most four digits before its point. */
  private static final Pattern WHOLE_PART = Pattern.compile("\\d{1,4}");

  private static final Pattern SECONDS = Pattern.compile("(\\d{0,4})(?:\\.(\\d?))?");
  private static final List<String> UNITS = List.of("HRS", "MIN", "SEC");

  private final Tokens tokens;

  ConstantParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static boolean starts(Token token) {
    return switch (token.kind()) {
      case INTEGER, RATIONAL, CHARACTERS, BITS -> true;
      default -> false;
    };
  }

  Expression.Literal literal() {
    return new Expression.Literal(tokens.peek(), constant());
  }

  private Constant constant() {
    if (tokens.at(Kind.CHARACTERS)) {
      return new Constant.Text(Type.Kind.CHARACTER, tokens.take().text());
    }
    if (tokens.at(Kind.BITS)) {
      return new Constant.Text(Type.Kind.BIT, tokens.take().text());
    }
    if (!starts(tokens.peek())) {
      throw tokens.mistake(SyntaxProblem.CONSTANT);
    }
    if (UNITS.stream().anyMatch(this::atPart)) {
      return duration();
    }
    if (tokens.at(Kind.RATIONAL)) {
      return rational();
    }
    return tokens.peek(1).is(":") ? clock() : Constant.fixed(tokens.integer());
  }

  private Constant rational() {
    double value = Double.parseDouble(tokens.peek().text());
    if (Double.isInfinite(value)) {
      throw tokens.mistake(SyntaxProblem.FLOAT_RANGE, tokens.peek());
    }
    tokens.take();
    return new Constant.Rational(value);
  }

  private Constant clock() {
    long hours = tokens.integer(0, LAST_HOUR);
    tokens.expect(":");
    long minutes = tokens.integer(0, SIXTY - 1);
    tokens.expect(":");
    long seconds = tokens.integer(0, SIXTY - 1);
    return new Constant.Whole(Type.CLOCK, (hours * SIXTY + minutes) * SIXTY + seconds);
  }

  private Constant duration() {
    long hours = atPart("HRS") ? Tokens.valueOf(part(WHOLE_PART).group()) : 0;
    long minutes = atPart("MIN") ? Tokens.valueOf(part(WHOLE_PART).group()) : 0;
    long tenths = (hours * SIXTY + minutes) * SIXTY * TENTHS;
    if (atPart("SEC")) {
      Matcher seconds = part(SECONDS);
      tenths += Tokens.valueOf(seconds.group(1)) * TENTHS;
      tenths += seconds.group(2) == null ? 0 : Tokens.valueOf(seconds.group(2));
    }
    if (UNITS.stream().anyMatch(this::atPart)) {
      throw tokens.mistake(SyntaxProblem.DURATION);
    }
    return new Constant.Whole(Type.DURATION, tenths);
  }

  private boolean atPart(String unit) {
    return (tokens.at(Kind.INTEGER) || tokens.at(Kind.RATIONAL)) && tokens.peek(1).is(unit);
  }

  private Matcher part(Pattern form) {
    Matcher number = form.matcher(tokens.peek().text());
    if (!number.matches()) {
      throw tokens.mistake(SyntaxProblem.DURATION);
    }
    tokens.take();
    tokens.take();
    return number;
  }
}
