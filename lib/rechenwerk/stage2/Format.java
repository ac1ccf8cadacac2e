package rechenwerk.stage2;

import java.util.List;

/** A pattern for formatted output, in which each run of one digit is a field (2.3.2.6 b.1). */
final class Format {
  private final Text pattern;
  private final Flags flags;

  /** The pattern that the elements spell. Conversions and functions have no meaning in it. */
  Format(List<Element> elements, Flags flags) {
    StringBuilder spelled = new StringBuilder();
    for (Element element : elements) {
      if (element.type() == Element.Type.CHARACTER) {
        spelled.appendCodePoint(element.last());
      } else {
        spelled.append(element.spelling());
      }
    }
    this.pattern = Text.of(spelled.toString());
    this.flags = flags;
  }

  int width() {
    return pattern.length();
  }

  /** Builds the line. A parameter is cut or padded on the right; an undefined one is empty. */
  void fill(Frame frame) {
    int offset = 0;
    for (int column = 0; column < pattern.length(); column++) {
      int character = pattern.at(column);
      offset = column > 0 && pattern.at(column - 1) == character ? offset + 1 : 0;
      if (flags.isDigit(character) && character != flags.zero()) {
        Text parameter = frame.parameterOrEmpty(flags.valueOf(character));
        character = offset < parameter.length() ? parameter.at(offset) : flags.blank();
      }
      frame.line().append(character);
    }
  }
}
