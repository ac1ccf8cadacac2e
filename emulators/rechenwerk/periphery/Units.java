package rechenwerk.periphery;

import java.util.List;
import java.util.stream.IntStream;

/** The characters of an ALPHA record as the units of a dataset, which are values. */
final class Units {
  private static final int ASCII_CHARACTERS = 128;

  /** Shared, so that a character costs a dataset one reference. */
  private static final List<Value> ASCII =
      IntStream.range(0, ASCII_CHARACTERS).mapToObj(Units::character).toList();

  private Units() {}

  static List<Value> of(String text) {
    return text.codePoints()
        .mapToObj(each -> each < ASCII_CHARACTERS ? ASCII.get(each) : character(each))
        .toList();
  }

  static String text(List<Value> units) {
    StringBuilder text = new StringBuilder();
    for (Value unit : units) {
      text.append(((Value.Text) unit).characters());
    }
    return text.toString();
  }

  private static Value character(int codePoint) {
    return new Value.Text(new String(Character.toChars(codePoint)));
  }
}
