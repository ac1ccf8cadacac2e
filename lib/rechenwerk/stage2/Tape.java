package rechenwerk.stage2;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Location;

/** A scratch channel. As on a tape, writing ends the content at the line written. */
final class Tape implements Channel {
  private static final int LINE_BYTES = 28;

  private final String name;
  private final Storage storage;

  /** In UTF-8, which takes the least room. */
  private final List<byte[]> lines = new ArrayList<>();

  private int position;

  /** An empty tape. Diagnostics use the name. */
  Tape(String name, Storage storage) {
    this.name = name;
    this.storage = storage;
  }

  @Override
  public Optional<Text> read() {
    if (position == lines.size()) {
      return Optional.empty();
    }
    return Optional.of(Text.of(new String(lines.get(position++), StandardCharsets.UTF_8)));
  }

  @Override
  public Location location() {
    return Location.of(name, position);
  }

  @Override
  public void write(Text line) {
    while (lines.size() > position) {
      storage.take(-LINE_BYTES - lines.remove(lines.size() - 1).length);
    }
    append(line);
    position++;
  }

  @Override
  public void rewind() {
    position = 0;
  }

  /** Adds a line at the end, wherever the tape stands. */
  void append(Text line) {
    byte[] bytes = line.toString().getBytes(StandardCharsets.UTF_8);
    storage.take(LINE_BYTES + bytes.length);
    lines.add(bytes);
  }

  /** The number of lines on it. */
  int size() {
    return lines.size();
  }

  /** The number of lines before the place where it stands. */
  int position() {
    return position;
  }
}
