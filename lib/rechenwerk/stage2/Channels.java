package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.OutputFile;
import rechenwerk.core.UsageException;

/** Channels 0 to 9 of one run (2.3.2.4), and the files that they are bound to. */
final class Channels implements AutoCloseable {
  static final int NONE = -1;
  static final int READER = 1;
  static final int PUNCH = 3;
  static final int PRINTER = 4;

  private static final int COUNT = 10;

  private final Invocation invocation;
  private final Map<Integer, String> boundFiles = new HashMap<>();
  private final Channel[] channels = new Channel[COUNT];
  private final List<FileTape> fileTapes = new ArrayList<>();
  private final OutputChannel punch;
  private final OutputChannel printer;
  private final CardReader reader;

  Channels(Invocation invocation, List<ChannelBinding> bindings, Dialect dialect, Storage storage) {
    this.invocation = invocation;
    for (ChannelBinding binding : bindings) {
      bind(binding);
    }
    punch = new OutputChannel(PUNCH, Optional.ofNullable(boundFiles.get(PUNCH)), invocation);
    printer = new OutputChannel(PRINTER, Optional.ofNullable(boundFiles.get(PRINTER)), invocation);
    reader = new CardReader(invocation.arguments().operands(), invocation);

    channels[0] = Absent.DUMMY;
    channels[READER] = reader;
    channels[PUNCH] = punch;
    channels[PRINTER] = dialect.readsPrinter() ? new RecordingPrinter(printer) : printer;
    for (int number = 0; number < COUNT; number++) {
      if (channels[number] == null) {
        channels[number] = scratch(number, storage);
      }
    }
  }

  /** The channel of a number. Any other number fails when it is used, as in the original. */
  Channel get(int number) {
    return number >= 0 && number < COUNT ? channels[number] : Absent.INVALID;
  }

  OutputChannel punch() {
    return punch;
  }

  /** Writes the bound files, after a run without errors. */
  void save() {
    List<OutputFile> results = new ArrayList<>();
    for (FileTape tape : fileTapes) {
      if (tape.isWritten()) {
        results.add(tape.save());
      }
    }
    if (punch.file().isPresent()) {
      results.add(punch.file().get());
    }
    for (OutputFile result : results) {
      result.commit();
    }
  }

  /** Says which bound files a run with errors leaves as they were. */
  void warnOfUnsavedFiles() {
    for (FileTape tape : fileTapes) {
      if (tape.isWritten()) {
        warnUnsaved(tape.file());
      }
    }
    punch.file().ifPresent(file -> warnUnsaved(file.name()));
  }

  /** Channel 4's file is written however the run ended, since it holds the tracebacks. */
  @Override
  public void close() {
    reader.close();
    if (printer.file().isPresent()) {
      printer.file().get().commit();
    }
  }

  private void bind(ChannelBinding binding) {
    if (boundFiles.put(binding.channel(), binding.file()) != null) {
      throw new UsageException("--channel binds channel " + binding.channel() + " twice");
    }
  }

  private Channel scratch(int number, Storage storage) {
    if (!boundFiles.containsKey(number)) {
      return new Tape("channel " + number, storage);
    }
    FileTape tape = new FileTape(boundFiles.get(number), invocation, storage);
    fileTapes.add(tape);
    return tape;
  }

  private void warnUnsaved(String file) {
    String message = "not written, because the run had errors";
    invocation.diagnostics().add(Diagnostic.warning(Location.of(file), message));
  }

  /** Channels with nothing behind them. */
  private enum Absent implements Channel {
    /** Channel 0 swallows every line and is always at its end (2.3.2.6 c.1). */
    DUMMY,
    INVALID;

    @Override
    public Optional<Text> read() {
      requireValid();
      return Optional.empty();
    }

    @Override
    public Location location() {
      return Location.of("channel 0");
    }

    @Override
    public void write(Text line) {
      requireValid();
    }

    @Override
    public void rewind() {}

    private void requireValid() {
      if (this == INVALID) {
        throw new Fault(ErrorKind.CHANNEL, "a channel is named by a digit from 0 to 9");
      }
    }
  }
}
