package rechenwerk.stage2;

import java.util.Arrays;
import rechenwerk.core.Limits;
import rechenwerk.core.Meter;

/** A line under construction (the report's "Neuzeile"), charged to the budget and the storage. */
final class LineBuffer {
  private static final int FIRST_CAPACITY = 80;

  private final Meter meter;
  private final Storage storage;
  private int[] characters = new int[FIRST_CAPACITY];
  private int length;

  LineBuffer(Meter meter, Storage storage) {
    this.meter = meter;
    this.storage = storage;
  }

  boolean isEmpty() {
    return length == 0;
  }

  void clear() {
    length = 0;
  }

  /** A view that holds until this buffer is next changed. */
  Text text() {
    return new Text(characters, length);
  }

  void append(int character) {
    reserve(1);
    characters[length++] = character;
  }

  void append(Text text) {
    reserve(text.length());
    length = text.copyInto(characters, length);
  }

  void append(Text first, Text second) {
    reserve(first.length() + second.length());
    length = second.copyInto(characters, first.copyInto(characters, length));
  }

  private void reserve(int count) {
    meter.spend(count);
    if (count > characters.length - length) {
      grow(length + count);
    }
  }

  private void grow(int needed) {
    if (needed > Limits.LINE_CHARACTERS) {
      throw new Fault(
          ErrorKind.OVERFLOW,
          "this line grows past the limit of "
              + Limits.format(Limits.LINE_CHARACTERS)
              + " characters; look for a macro that calls itself without end");
    }
    int capacity = Math.min(Math.max(needed, 2 * characters.length), Limits.LINE_CHARACTERS);
    storage.take((long) Integer.BYTES * (capacity - characters.length));
    characters = Arrays.copyOf(characters, capacity);
  }
}
