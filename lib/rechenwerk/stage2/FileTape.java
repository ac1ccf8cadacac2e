package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.OutputFile;

/** A scratch channel bound to a file: read from it when first needed, and saved if written. */
final class FileTape implements Channel {
  private final String file;
  private final Invocation invocation;
  private final Tape tape;
  private boolean loaded;
  private boolean written;

  FileTape(String file, Invocation invocation, Storage storage) {
    this.file = file;
    this.invocation = invocation;
    boolean standard = file.equals(Invocation.STANDARD_STREAM);
    this.tape = new Tape(standard ? Invocation.STANDARD_INPUT_NAME : file, storage);
  }

  @Override
  public Optional<Text> read() {
    if (!loaded && !written) {
      load();
    }
    return tape.read();
  }

  @Override
  public Location location() {
    return tape.location();
  }

  @Override
  public void write(Text line) {
    written = true;
    tape.write(line);
  }

  @Override
  public void rewind() {
    tape.rewind();
  }

  String file() {
    return file;
  }

  boolean isWritten() {
    return written;
  }

  /** Writes the tape to a new file, for the caller to commit. */
  OutputFile save() {
    OutputFile output = invocation.create(file);
    tape.rewind();
    for (Optional<Text> line = tape.read(); line.isPresent(); line = tape.read()) {
      line.get().printTo(output.text());
      output.text().println();
    }
    return output;
  }

  private void load() {
    try (LineReader reader = invocation.open(file)) {
      while (reader.next()) {
        reader.requireSourceLimit();
        tape.append(new Text(reader.codePoints(), reader.length()));
      }
    }
    loaded = true;
  }
}
