package rechenwerk.syntab;

import java.util.List;
import rechenwerk.core.Diagnostics;

/** The items of one line of a definition, read from left to right. */
final class Items {
  private final List<Item> items;
  private int index;

  Items(List<Item> items) {
    this.items = items;
  }

  /** Carries out the reading of a line, and reports if that is given up. */
  static boolean attempt(Diagnostics diagnostics, Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      return false;
    }
  }

  boolean hasMore() {
    return index < items.size();
  }

  Item peek() {
    return items.get(index);
  }

  /** The next item, which must be there. */
  Item take(String wanted) {
    if (!hasMore()) {
      Item last = items.get(index - 1);
      throw last.part(last.text().length(), last.text().length()).fault("expected " + wanted);
    }
    return items.get(index++);
  }

  int number(String meaning, int least, int most) {
    return take(meaning).number(meaning, least, most);
  }

  /** All that are left. */
  List<Item> rest() {
    List<Item> rest = items.subList(index, items.size());
    index = items.size();
    return rest;
  }

  void requireEnd() {
    if (hasMore()) {
      throw peek().fault("expected the end of the line, not " + peek().quoted());
    }
  }
}
