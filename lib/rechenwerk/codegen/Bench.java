package rechenwerk.codegen;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import rechenwerk.cimic.CimicLine;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Host;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Meter;
import rechenwerk.core.Outcome;
import rechenwerk.core.OutputFile;
import rechenwerk.core.TextOutput;
import rechenwerk.core.Tool;
import rechenwerk.stage2.Stage2Tool;

/** Where the tools of a chain work on one program. Their files stay in memory unless kept. */
final class Bench {
  private final Invocation invocation;
  private final List<List<CimicLine>> modules;
  private final MemoryWorkspace files = new MemoryWorkspace();
  private final SortedMap<String, byte[]> given = new TreeMap<>();

  Bench(Invocation invocation, List<List<CimicLine>> modules) {
    this.invocation = invocation;
    this.modules = modules;
  }

  void put(String name, String text) {
    given.put(name, text.getBytes(StandardCharsets.UTF_8));
    files.put(name, given.get(name));
  }

  /** What STAGE 2 makes of these files, unless it fails. */
  Optional<String> generate(List<String> deck) {
    return textFrom(new Stage2Tool(), deck, "the macros cannot translate the program");
  }

  /** Says whether an assembler succeeds. All that the macros cannot foresee is a full memory. */
  boolean translate(Tool assembler, List<String> words) {
    String problem = "the program and its data do not fit into the memory; make them smaller";
    return textFrom(assembler, words, problem).isPresent();
  }

  /** The standard output of a tool, unless it fails. Then its first complaint is reported. */
  private Optional<String> textFrom(Tool tool, List<String> words, String problem) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Outcome outcome = call(tool, words, output, errors);
    if (outcome.status() == ExitStatus.SUCCESS) {
      return Optional.of(output.toString(StandardCharsets.UTF_8));
    }
    String complaint =
        outcome.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(first -> first.location() + ": " + first.message())
            .findFirst()
            .orElseGet(() -> errors.toString(StandardCharsets.UTF_8).strip());
    Location program = Location.of(modules.get(0).get(0).origin().location().file());
    invocation.diagnostics().add(Diagnostic.error(program, problem + "\n  " + complaint));
    return Optional.empty();
  }

  /** Has an emulator run a file. What the program prints goes to standard output. */
  void execute(Tool emulator, String file, List<String> options) {
    List<String> words = new ArrayList<>(List.of("run", file));
    words.addAll(options);
    Printout printout = new Printout(invocation.output());
    Outcome outcome = call(emulator, words, printout, new Relay(invocation.errors()));
    printout
        .failure(modules)
        .map(List::of)
        .orElse(outcome.diagnostics())
        .forEach(each -> invocation.diagnostics().add(Printout.inSource(each, modules.get(0))));
  }

  /** Writes every file into a folder of the user's workspace. */
  void keepIn(String folder) {
    try {
      invocation.workspace().makeFolder(folder);
    } catch (IOException failure) {
      throw new Abort(Location.of(folder), "cannot make the folder: " + failure.getMessage());
    }
    SortedMap<String, byte[]> all = files.written();
    all.putAll(given);
    all.forEach(
        (name, content) -> {
          OutputFile file = invocation.create(invocation.workspace().inFolder(folder, name));
          file.text().print(content);
          file.commit();
        });
  }

  /** All tools of the chain draw on the one budget of steps. */
  private Outcome call(Tool tool, List<String> words, OutputStream output, OutputStream errors) {
    Meter meter = invocation.meter();
    Budget budget = Budget.UNLIMITED.withSteps(meter.stepsLeft());
    Host host = new Host(files, new ByteArrayInputStream(new byte[0]), output, errors, budget);
    Outcome outcome = host.runQuietly(tool, words);
    meter.spend(outcome.steps());
    return outcome;
  }

  /** Hands an emulator's trace on. */
  private static final class Relay extends OutputStream {
    private final TextOutput target;

    Relay(TextOutput target) {
      this.target = target;
    }

    @Override
    public void write(int character) {
      target.print(new byte[] {(byte) character});
    }
  }
}
