package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Location;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceLine;

/** The current input channel, and the last line taken from it to be matched. */
final class Input {
  private final Dialect dialect;
  private final Meter meter;
  private final LineBuffer line;
  private Channel channel;
  private Location location;

  Input(Channel channel, Dialect dialect, Meter meter, Storage storage) {
    this.channel = channel;
    this.dialect = dialect;
    this.meter = meter;
    this.line = new LineBuffer(meter, storage);
  }

  /** Makes the next line the current one, or returns false at the end of the channel. */
  boolean next() {
    Optional<Text> read = channel.read();
    if (read.isEmpty()) {
      return false;
    }
    location = channel.location();
    line.clear();
    line.append(read.get());
    meter.spend(1);
    return true;
  }

  /** Reads a line that will not be matched. The current line stays, for tracebacks. */
  Optional<SourceLine> nextAside() {
    return readAside().map(text -> new SourceLine(channel.location(), text.toString()));
  }

  /** Whether there is a current line yet. */
  boolean hasLine() {
    return location != null;
  }

  /** The current line, with its end flag and comment. */
  Text line() {
    return line.text();
  }

  SourceLine source() {
    return new SourceLine(location, line.text().toString());
  }

  void switchTo(Channel other) {
    channel = other;
  }

  /** Copies lines up to one that starts with the mark, which is dropped (2.3.2.6 c). */
  void copyUntil(Text mark, Channel target) {
    for (Optional<Text> read = readAside(); read.isPresent(); read = readAside()) {
      if (read.get().startsWith(mark)) {
        return;
      }
      target.write(read.get());
    }
    if (dialect.failsAtEndOfInput()) {
      throw new Fault(
          ErrorKind.CHANNEL, "the input ends before a line that starts with " + mark.quoted());
    }
  }

  private Optional<Text> readAside() {
    Optional<Text> read = channel.read();
    meter.spend(read.orElse(Text.EMPTY).length() + 1);
    return read;
  }
}
