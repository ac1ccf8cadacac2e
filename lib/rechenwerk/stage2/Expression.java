package rechenwerk.stage2;

import rechenwerk.core.Limits;
import rechenwerk.core.Meter;

/**
 * Evaluates one arithmetic expression (2.3.2.5 d) in 64 bits. The grammar is the original's, and
 * lenient: an operand missing before an operator or a closing parenthesis is 0, which is all there
 * is of a sign, and the end of the text closes every parenthesis.
 */
final class Expression {
  private static final String TOO_LARGE = "a value does not fit into 64 bits";

  private final Text text;
  private final Flags flags;
  private final Memory memory;
  private final Meter meter;
  private int position;

  Expression(Text text, Flags flags, Memory memory, Meter meter) {
    this.text = text;
    this.flags = flags;
    this.memory = memory;
    this.meter = meter;
  }

  /** The value, which is 0 for an empty text, or a {@link Fault}. */
  long evaluate() {
    if (text.isEmpty()) {
      return 0;
    }
    meter.spend(text.length());
    try {
      long value = parenthesis(0);
      if (!atEnd()) {
        throw fault("a parenthesis is closed that was not opened");
      }
      return value;
    } catch (ArithmeticException overflow) {
      throw fault(TOO_LARGE);
    }
  }

  private long parenthesis(int depth) {
    if (depth > Limits.NESTING) {
      throw fault("parentheses nest past the limit of " + Limits.NESTING);
    }
    long value = sum(depth);
    if (!atEnd() && !accept(flags.close())) {
      throw fault("an operator is missing after a parenthesis");
    }
    return value;
  }

  private long sum(int depth) {
    long value = product(depth);
    while (true) {
      if (accept(flags.plus())) {
        value = Math.addExact(value, product(depth));
      } else if (accept(flags.minus())) {
        value = Math.subtractExact(value, product(depth));
      } else {
        return value;
      }
    }
  }

  private long product(int depth) {
    long value = operand(depth);
    while (true) {
      if (accept(flags.times())) {
        value = Math.multiplyExact(value, operand(depth));
      } else if (accept(flags.divide())) {
        value = quotient(value, operand(depth));
      } else {
        return value;
      }
    }
  }

  private long quotient(long dividend, long divisor) {
    if (divisor == 0) {
      throw fault("it divides by zero");
    }
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }

  private long operand(int depth) {
    if (atEnd()) {
      throw fault("an operand is missing at the end");
    }
    if (accept(flags.open())) {
      return parenthesis(depth + 1);
    }
    int start = position;
    while (!atEnd() && !endsOperand(text.at(position))) {
      position++;
    }
    Text word = text.slice(start, position);
    if (word.isEmpty()) {
      return 0;
    }
    if (!flags.isDigit(word.at(0))) {
      return variable(word);
    }
    if (!isNumeral(word)) {
      throw fault(word.quoted() + " is not a number; blanks count as characters");
    }
    return number(word, 1);
  }

  private long variable(Text name) {
    Text content = memory.fetch(name);
    meter.spend(content.length());
    boolean negative = !content.isEmpty() && content.at(0) == flags.minus();
    Text digits = content.slice(negative ? 1 : 0, content.length());
    if (!isNumeral(digits)) {
      throw fault(name.quoted() + " holds " + content.quoted() + ", which is not a number");
    }
    return number(digits, negative ? -1 : 1);
  }

  private boolean isNumeral(Text word) {
    for (int index = 0; index < word.length(); index++) {
      if (!flags.isDigit(word.at(index))) {
        return false;
      }
    }
    return true;
  }

  private long number(Text digits, int sign) {
    long value = 0;
    for (int index = 0; index < digits.length(); index++) {
      value = Math.addExact(Math.multiplyExact(value, 10L), sign * flags.valueOf(digits.at(index)));
    }
    return value;
  }

  private boolean endsOperand(int character) {
    return character == flags.plus()
        || character == flags.minus()
        || character == flags.times()
        || character == flags.divide()
        || character == flags.close();
  }

  private boolean accept(int character) {
    boolean found = !atEnd() && text.at(position) == character;
    if (found) {
      position++;
    }
    return found;
  }

  private boolean atEnd() {
    return position == text.length();
  }

  private Fault fault(String problem) {
    return new Fault(ErrorKind.EXPRESSION, "cannot evaluate " + text.quoted() + ": " + problem);
  }
}
