package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Command;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.job.Job;
import rechenwerk.tas.TasLine;
import rechenwerk.tas.Toolchain;

/** The {@code ps440} tool. */
public final class Ps440Tool implements Tool {
  /** How a TAS module starts, which tells it from PS440 if its file has no telling name. */
  private static final Pattern TAS_SEGMENT =
      Pattern.compile("\\s*+[A-Z0-9&]++\\.?\\s*+=\\s*+SEGM\\b", Pattern.CASE_INSENSITIVE);

  private static final Option<Boolean> LISTING =
      Option.flag("--listing", "First print the standard protocol, and each segment's &HILF&.");
  private static final Command.Operands PROGRAMS =
      Command.Operands.files("Programs in PS440, or modules in TAS. - is standard input.");
  private static final Command RUN =
      new Command(
          "run",
          "Compile, link and run a program. IOC3 reads standard input.",
          PROGRAMS,
          List.of(LISTING, Toolchain.TRACE, Toolchain.TIME),
          "main.ps440 library.ps440");
  private static final Command COMPILE =
      new Command(
          "compile", "Print the TAS of each program.", PROGRAMS, List.of(LISTING), "main.ps440");
  private static final Command CHECK =
      new Command(
          "check",
          "Compile and assemble, and only report errors.",
          PROGRAMS,
          List.of(LISTING),
          "main.ps440 --listing");
  private static final Command JOB =
      new Command(
          "job",
          "Run a job in the command language of the TR 440: UEBERSETZE, MONTIERE, STARTE,"
              + " TKOPIERE.",
          new Command.Operands(
              "FILE", 1, 1, "The job. Each command begins with a diamond, or with # or $."),
          List.of(Toolchain.TRACE, Toolchain.TIME),
          "euclid.job");
  private static final Usage USAGE =
      new Usage(
          "ps440",
          "Compile PS440 to TAS and run it on an emulated TR 440.",
          List.of(RUN, COMPILE, CHECK, JOB));

  /** Makes the tool, which has no state. */
  public Ps440Tool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "ps440";
  }

  @Override
  public int mostSourceWords() {
    return Limits.COMPILED_WORDS;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    if (invocation.arguments().command().is(JOB)) {
      new Job(invocation, invocation.arguments().operands().get(0), Ps440Tool::compile).run();
      return ExitStatus.SUCCESS;
    }
    List<List<TasLine>> files = new ArrayList<>();
    for (String file : invocation.arguments().operands()) {
      try {
        files.add(translate(invocation, file));
      } catch (Abort abort) {
        invocation.diagnostics().add(abort.diagnostic(Location.of(file)));
      }
    }
    Command command = invocation.arguments().command();
    if (command.is(COMPILE)) {
      if (!invocation.diagnostics().hasErrors()) {
        files.forEach(lines -> lines.forEach(line -> invocation.output().println(line.text())));
      }
      return ExitStatus.SUCCESS;
    }
    Toolchain toolchain = new Toolchain(invocation);
    files.forEach(toolchain::assemble);
    return command.is(RUN) ? toolchain.run() : ExitStatus.SUCCESS;
  }

  private static List<TasLine> translate(Invocation invocation, String file) {
    List<SourceLine> lines = invocation.readSource(file).withoutSequenceNumbers().lines();
    if (lines.stream().allMatch(line -> line.text().isBlank())) {
      throw new Abort("the file is empty; a program starts with SEGMENT and ends with FINIS");
    }
    if (isTas(file, lines)) {
      return lines.stream().map(line -> new TasLine(line.text(), line)).toList();
    }
    Optional<TextOutput> protocol =
        invocation.arguments().get(LISTING).map(wanted -> invocation.output());
    return compile(lines, invocation.diagnostics(), protocol);
  }

  private static List<TasLine> compile(
      List<SourceLine> lines, Diagnostics diagnostics, Optional<TextOutput> protocol) {
    Compiler.Result result = new Compiler(lines).compile(diagnostics);
    protocol.ifPresent(result.listing()::print);
    return result.tas();
  }

  private static boolean isTas(String file, List<SourceLine> lines) {
    if (file.toLowerCase(Locale.ROOT).endsWith(".tas")) {
      return true;
    }
    return lines.stream()
        .map(SourceLine::text)
        .filter(text -> !text.isBlank() && !text.strip().startsWith("--"))
        .findFirst()
        .filter(text -> TAS_SEGMENT.matcher(text).lookingAt())
        .isPresent();
  }
}
