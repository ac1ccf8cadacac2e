package rechenwerk.stage2;

import rechenwerk.core.Meter;

/** Cuts a line into the elements over which conversion 7 iterates (2.3.2.5 g). */
final class ListSplitter {
  private final Text breaks;
  private final Flags flags;
  private final Meter meter;
  private Text list;
  private int position;

  /** Without break characters, each character of the list is an element. */
  ListSplitter(Text list, Text breaks, Flags flags, Meter meter) {
    this.list = list;
    this.breaks = breaks;
    this.flags = flags;
    this.meter = meter;
  }

  /** Drops a pair of parentheses that encloses the whole list. */
  void unwrap() {
    boolean enclosed =
        list.at(0) == flags.open() && flags.endOfBalanced(list, 0, meter) == list.length();
    if (enclosed && !breaks.isEmpty()) {
      list = list.slice(1, list.length() - 1);
    }
  }

  int length() {
    return list.length();
  }

  /** A break character at the very end is not followed by an empty element. */
  boolean hasNext() {
    return position < list.length();
  }

  Text next() {
    int start = position;
    if (breaks.isEmpty()) {
      return list.slice(start, ++position);
    }
    int end = start;
    while (end < list.length() && !breaks.contains(list.at(end))) {
      meter.spend(breaks.length());
      int balanced = flags.endOfBalanced(list, end, meter);
      // A parenthesis without its partner hides all later breaks, so that no text is lost.
      end = balanced > end ? balanced : list.length();
    }
    position = end + 1;
    return list.slice(start, end);
  }
}
