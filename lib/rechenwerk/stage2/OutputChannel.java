package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.OutputFile;
import rechenwerk.core.TextOutput;

/**
 * Channel 3 or 4, written as a stream. A line written after a rewind starts a bound file anew
 * (2.3.2.6 b.2); what has gone to a standard stream cannot be taken back.
 */
final class OutputChannel implements Channel {
  private final int number;
  private final Invocation invocation;
  private Optional<OutputFile> file;
  private TextOutput output;
  private boolean rewound;

  OutputChannel(int number, Optional<String> boundTo, Invocation invocation) {
    this.number = number;
    this.invocation = invocation;
    if (boundTo.isPresent() && !boundTo.get().equals(Invocation.STANDARD_STREAM)) {
      start(boundTo.get());
    } else {
      boolean toErrors = number == Channels.PRINTER && boundTo.isEmpty();
      file = Optional.empty();
      output = toErrors ? invocation.errors() : invocation.output();
    }
  }

  /** Where the next lines go. */
  TextOutput stream() {
    if (rewound) {
      rewound = false;
      file.get().discard();
      start(file.get().name());
    }
    return output;
  }

  /** The file that it is writing, for the caller to commit. */
  Optional<OutputFile> file() {
    return file;
  }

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
    TextOutput stream = stream();
    line.printTo(stream);
    stream.println();
  }

  @Override
  public void rewind() {
    rewound = file.isPresent();
  }

  private void start(String name) {
    file = Optional.of(invocation.create(name));
    output = file.get().text();
  }
}
