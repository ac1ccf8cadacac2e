package rechenwerk.stage2;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;

/** Channel 1: the files of the command line, joined and read as a stream. */
final class CardReader implements Channel {
  private final List<String> files;
  private final Invocation invocation;
  private int fileIndex;
  private LineReader reader;

  CardReader(List<String> files, Invocation invocation) {
    this.files = files;
    this.invocation = invocation;
    this.reader = invocation.open(files.get(0));
  }

  @Override
  public Optional<Text> read() {
    while (!reader.next()) {
      if (fileIndex + 1 == files.size()) {
        return Optional.empty();
      }
      moveTo(fileIndex + 1);
    }
    return Optional.of(new Text(reader.codePoints(), reader.length()));
  }

  @Override
  public Location location() {
    return reader.location();
  }

  @Override
  public void write(Text line) {
    throw new Fault(ErrorKind.CHANNEL, "channel 1 is the input; write to one of 2 to 9");
  }

  @Override
  public void rewind() {
    if (files.subList(0, fileIndex + 1).contains(Invocation.STANDARD_STREAM)) {
      throw new Fault(
          ErrorKind.CHANNEL, "standard input cannot be rewound; copy it to channel 2 first");
    }
    moveTo(0);
  }

  void close() {
    reader.close();
  }

  private void moveTo(int index) {
    reader.close();
    fileIndex = index;
    reader = invocation.open(files.get(index));
  }
}
