package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;

/**
 * An element of a code body line (2.3.1.2).
 *
 * @param spelling its characters in the source
 */
record Element(Type type, Text spelling, int column) {
  /** The report's types 0 to 3, and an element that the end of its line cuts short. */
  enum Type {
    CHARACTER,
    END_OF_LINE,
    CONVERSION,
    FUNCTION,
    INCOMPLETE
  }

  private static final int ESCAPE_LENGTH = 3;

  /** Splits a line. The last element is its end; the comment after an end flag is dropped. */
  static List<Element> split(Text line, Flags flags) {
    List<Element> elements = new ArrayList<>();
    int position = 0;
    while (position < line.length() && line.at(position) != flags.bodyEnd()) {
      Element element = read(line, position, flags);
      elements.add(element);
      position += element.spelling().length();
    }
    elements.add(new Element(Type.END_OF_LINE, Text.EMPTY, position + 1));
    return elements;
  }

  /** The character that it stands for, or the digit that selects a conversion or function. */
  int last() {
    return spelling.at(spelling.length() - 1);
  }

  boolean endsLine() {
    return type == Type.END_OF_LINE;
  }

  private static Element read(Text line, int start, Flags flags) {
    int left = line.length() - start;
    Type type = Type.CHARACTER;
    int length = 1;
    if (line.at(start) == flags.escape()) {
      int second = left > 1 ? line.at(start + 1) : Text.NOTHING;
      if (second == flags.escape() || second == flags.bodyEnd()) {
        length = 2;
      } else if (left < ESCAPE_LENGTH) {
        type = Type.INCOMPLETE;
        length = left;
      } else {
        // As in the original, any character but a digit may stand for the F.
        type = flags.isDigit(second) ? Type.CONVERSION : Type.FUNCTION;
        length = ESCAPE_LENGTH;
      }
    }
    return new Element(type, line.slice(start, start + length), start + 1);
  }
}
