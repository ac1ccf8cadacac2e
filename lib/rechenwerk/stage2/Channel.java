package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Location;

/** One of the ten channels (2.3.2.4). An operation that it lacks is a {@link Fault}. */
interface Channel {
  /** The next line, valid until the next read, or empty at the end. */
  Optional<Text> read();

  /** Where the line last read comes from. */
  Location location();

  void write(Text line);

  void rewind();
}
