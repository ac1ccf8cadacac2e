package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;

/** The rules for constants: their range, and the values of INITIAL and IDENTICAL (2-4.2). */
final class Constants {
  private final Findings findings;

  Constants(Findings findings) {
    this.findings = findings;
  }

  /** The constant that an expression is, with its sign. So -8388608 can be written. */
  Optional<Constant> signed(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return Optional.of(inRange(literal.at(), literal.value()));
    }
    if (expression instanceof Expression.Monadic sign
        && sign.operand() instanceof Expression.Literal literal) {
      if (sign.at().is("-")) {
        return literal.value().negated().map(negative -> inRange(literal.at(), negative));
      }
      return sign.at().is("+") && !literal.value().type().isString()
          ? signed(literal)
          : Optional.empty();
    }
    return Optional.empty();
  }

  /** 2-1.2.2 computes 2*PI*R, although 3-1.3 converts nothing within an expression. */
  Constant asFloat(Token at, long number) {
    findings.report(at, Liberty.WHOLE_FOR_FLOAT, number);
    return new Constant.Rational(number);
  }

  /** The values of a preset, each of just the declared type. */
  List<Constant> preset(Declaration.Preset preset, Type type) {
    return preset.values().stream().map(value -> fitted(value, type)).toList();
  }

  private Constant fitted(Expression value, Type type) {
    Token at = value.at();
    Constant constant =
        signed(value).orElseThrow(() -> findings.reject(at, MeaningProblem.PRESET_CONSTANT));
    if (type.equals(Type.FLOAT)
        && constant instanceof Constant.Whole whole
        && whole.type().isNumber()) {
      return asFloat(at, whole.value());
    }
    if (!constant.type().is(type.kind())) {
      throw findings.reject(at, MeaningProblem.PRESET_TYPE, constant.type(), type);
    }
    if (constant.type().length() > type.length()) {
      findings.report(at, Liberty.PRESET_CUT, constant.type(), type);
    }
    return constant instanceof Constant.Text text ? text.withLength(type.length()) : constant;
  }

  private Constant inRange(Token at, Constant constant) {
    if (constant instanceof Constant.Whole whole
        && whole.type().equals(Type.FIXED)
        && (whole.value() < Type.SMALLEST_FIXED || whole.value() > Type.LARGEST_FIXED)) {
      throw findings.reject(at, MeaningProblem.FIXED_RANGE, at);
    }
    return constant;
  }
}
