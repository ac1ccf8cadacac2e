package rechenwerk.core;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run, as the tool sees it. */
public final class Invocation {
  /** As a file's name: standard input for reading, standard output for writing. */
  public static final String STANDARD_STREAM = "-";

  /** What diagnostics and a {@link SourceMap} call standard input. */
  public static final String STANDARD_INPUT_NAME = "<stdin>";

  private final Host host;
  private final Arguments arguments;
  private final Meter meter;
  private final SourceAllowance allowance;
  private final TextOutput output;
  private final TextOutput errors;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<String> inputs;
  private final List<OutputFile> created = new ArrayList<>();

  /** These two are null until they are first needed. */
  private LineReader standardInput;

  private Terminal typist;

  Invocation(Host host, Arguments arguments, Meter meter, SourceAllowance allowance) {
    this.host = host;
    this.arguments = arguments;
    this.meter = meter;
    this.allowance = allowance;
    this.inputs = new ArrayList<>(arguments.operands());
    this.output = new TextOutput(host.output(), meter);
    this.errors = new TextOutput(host.errors(), meter);
    output.keepInOrderWith(errors);
  }

  /** The checked arguments. */
  public Arguments arguments() {
    return arguments;
  }

  /** Takes the charges for the tool's work. */
  public Meter meter() {
    return meter;
  }

  /** Standard output. */
  public TextOutput output() {
    return output;
  }

  /** Standard error, for what the program itself prints there, and for traces. */
  public TextOutput errors() {
    return errors;
  }

  /** Takes the errors and warnings, which are printed when the run has ended. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Shows all output, and lets the host's {@link Pacer} hold the run back. */
  public void waitUntil(long microseconds) {
    flush();
    host.pacer().waitUntil(microseconds);
  }

  /** The files of the run, for what {@link #open} and {@link #create} do not cover. */
  public Workspace workspace() {
    return host.workspace();
  }

  /** Standard input for those that take turns in reading it, so that none reads ahead alone. */
  public LineReader standardInput() {
    if (standardInput == null) {
      standardInput = open(STANDARD_STREAM);
    }
    return standardInput;
  }

  /** Whether a person types the input. */
  public boolean isInteractive() {
    return !(typist() instanceof EchoTerminal);
  }

  /** The host's terminal, or else standard input with an echo. */
  public Terminal terminal() {
    return (prompt, completion) -> {
      flush();
      return typist().ask(prompt, completion);
    };
  }

  /** Whether {@link #open} would find the file. */
  public boolean exists(String name) {
    return name.equals(STANDARD_STREAM) || host.workspace().exists(name);
  }

  /** Opens a text file in the encoding that the arguments ask for. */
  public LineReader open(String name) {
    Encoding encoding = arguments.get(Option.ENCODING).orElse(Encoding.AUTO);
    return new LineReader(shownName(name), stream(name), encoding, host.workspace().sourceMap());
  }

  /** Reads a whole text file, within the limits that all sources of the run share. */
  public SourceText readSource(String name) {
    return allowance.read(open(name));
  }

  /** Reads a whole binary file. One past {@link Limits#SOURCE_BYTES} is refused. */
  public byte[] readBytes(String name) {
    inputs.add(name);
    try (InputStream stream = stream(name)) {
      byte[] bytes = stream.readNBytes((int) Limits.SOURCE_BYTES + 1);
      if (bytes.length > Limits.SOURCE_BYTES) {
        throw Abort.tooLarge(shownName(name));
      }
      return bytes;
    } catch (IOException failure) {
      throw Abort.unreadable(shownName(name), failure);
    }
  }

  /** What diagnostics call a file that is read. */
  public static String shownName(String name) {
    return name.equals(STANDARD_STREAM) ? STANDARD_INPUT_NAME : name;
  }

  /**
   * Starts a text file, which appears only when the tool commits it. It must not be an operand or a
   * binary file that was read, nor a file that the run has created already: that would lose data.
   */
  public OutputFile create(String name) {
    if (name.equals(STANDARD_STREAM)) {
      return new OutputFile(name, output, Optional.empty());
    }
    Workspace workspace = host.workspace();
    created.removeIf(OutputFile::isDiscarded);
    if (inputs.stream().anyMatch(input -> workspace.sameFile(input, name))) {
      throw OutputFile.unwritable(name, "it is also an input; choose another name");
    }
    if (created.stream().anyMatch(file -> workspace.sameFile(file.name(), name))) {
      throw OutputFile.unwritable(name, "two outputs go to it; choose another name");
    }
    try {
      Workspace.Draft draft = workspace.create(name);
      OutputFile file =
          new OutputFile(name, new TextOutput(draft.stream(), meter), Optional.of(draft));
      created.add(file);
      return file;
    } catch (IOException failure) {
      throw OutputFile.unwritable(name, failure.getMessage());
    }
  }

  void finish() {
    for (OutputFile file : created) {
      file.discard();
    }
    flush();
  }

  private Terminal typist() {
    if (typist == null) {
      typist = host.terminal().get().orElseGet(() -> new EchoTerminal(standardInput(), output));
    }
    return typist;
  }

  private InputStream stream(String name) {
    try {
      return name.equals(STANDARD_STREAM)
          ? new Keyboard(host.input())
          : host.workspace().open(name);
    } catch (IOException failure) {
      throw Abort.unreadable(name, failure);
    }
  }

  private void flush() {
    output.flush();
    errors.flush();
  }

  /** Shows all output before it waits for input, and stays open, since it belongs to the host. */
  private final class Keyboard extends FilterInputStream {
    Keyboard(InputStream input) {
      super(input);
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
      flush();
      return super.read(bytes, offset, count);
    }

    @Override
    public void close() {}
  }
}
