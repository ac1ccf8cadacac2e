package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Location;

/** A scratch channel. As on a tape, writing ends the content at the line written. */
final class Tape implements Channel {
  /** Allows for the spare room of a buffer that doubles. */
  private static final int CHARACTER_BYTES = 2;

  private final String name;
  private final Storage storage;
  private final StringBuilder content = new StringBuilder();
  private int charged;
  private int position;
  private int lineNumber;

  /** An empty tape. Diagnostics use the name. */
  Tape(String name, Storage storage) {
    this.name = name;
    this.storage = storage;
  }

  @Override
  public Optional<Text> read() {
    if (position == content.length()) {
      return Optional.empty();
    }
    int end = content.indexOf("\n", position);
    Text line = Text.of(content.substring(position, end));
    position = end + 1;
    lineNumber++;
    return Optional.of(line);
  }

  @Override
  public Location location() {
    return Location.of(name, lineNumber);
  }

  @Override
  public void write(Text line) {
    content.setLength(position);
    append(line);
    position = content.length();
    lineNumber++;
  }

  @Override
  public void rewind() {
    position = 0;
    lineNumber = 0;
  }

  /** Adds a line at the end, wherever the tape stands. */
  void append(Text line) {
    int needed = content.length() + line.length() + 1;
    if (needed > charged) {
      storage.take((long) CHARACTER_BYTES * (needed - charged));
      charged = needed;
    }
    content.append(line).append('\n');
  }

  /** The number of characters on it. */
  int size() {
    return content.length();
  }

  /** The number of characters before the place where it stands. */
  int position() {
    return position;
  }
}
