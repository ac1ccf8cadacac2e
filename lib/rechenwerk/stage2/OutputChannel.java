package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Location;
import rechenwerk.core.TextOutput;

/** Channel 3 or 4 as a stream. What it has written is out, so rewinding does nothing. */
record OutputChannel(int number, TextOutput output) implements Channel {
  @Override
  public Optional<Text> read() {
    throw new Fault(
        ErrorKind.CHANNEL, "channel " + number + " cannot be read; use channel 2, or 5 to 9");
  }

  @Override
  public Location location() {
    return Location.of("channel " + number);
  }

  @Override
  public void write(Text line) {
    line.printTo(output);
  }

  @Override
  public void rewind() {}
}
