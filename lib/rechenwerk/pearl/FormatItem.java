package rechenwerk.pearl;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** An element of a format list (4-6.3.3, 4-6.5.3.2), with its repetition factor. */
sealed interface FormatItem {
  int times();

  /** A key such as F, with its width and decimals as far as it has them. */
  record Element(Token at, int times, Key key, List<Integer> numbers) implements FormatItem {}

  record Group(int times, List<FormatItem> items) implements FormatItem {}

  /** The keys, each with the most numbers that it takes. One that takes any needs a width. */
  enum Key {
    A(1),
    B1(1),
    B3(1),
    F(2),
    E(2),
    D(2),
    T(1),
    X(0),
    SKIP(0),
    PAGE(0),
    XA(0),
    YA(0),
    XR(0),
    YR(0),
    XO(0),
    YO(0),
    XS(0),
    YS(0),
    XI(0),
    IP(0),
    BR(0),
    OM(0),
    FRAME(0),
    MAP(0);

    private final int numbers;

    Key(int numbers) {
      this.numbers = numbers;
    }

    int numbers() {
      return numbers;
    }

    boolean isGraphic() {
      return compareTo(XA) >= 0;
    }

    boolean takesDatum() {
      return numbers > 0 || isGraphic() && this != FRAME && this != MAP;
    }
  }

  /** The first element with each key in a list, which is all that the checks need. */
  static Collection<Element> distinctElements(List<FormatItem> items) {
    Map<Key, Element> first = new EnumMap<>(Key.class);
    for (FormatItem item : items) {
      Collection<Element> elements =
          item instanceof Group group ? distinctElements(group.items()) : List.of((Element) item);
      elements.forEach(element -> first.putIfAbsent(element.key(), element));
    }
    return first.values();
  }
}
