package rechenwerk.stage2;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Command;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Location;
import rechenwerk.core.Option;
import rechenwerk.core.OutputFile;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code stage2} tool. */
public final class Stage2Tool implements Tool {
  static final String NAME = "stage2";

  static final Option<Boolean> TRACE =
      Option.flag("--trace", "Show each line with the template it matched and its parameters.");

  private static final Option<Dialect> DIALECT =
      Option.choice("--dialect", "NAME", "Whose STAGE 2 to be", List.of(Dialect.values()));
  private static final Option<ChannelBinding> CHANNEL =
      new Option<>(
          "--channel", "N=FILE", "Bind channel N, from 2 to 9, to a file.", ChannelBinding::parse);
  private static final Option<String> TREE =
      Option.file("--tree", "Draw the template tree into FILE, as SVG.");

  private static final Usage USAGE =
      Usage.of(
          NAME,
          new Command(
              "",
              "Translate text with the STAGE 2 macro processor.",
              Command.Operands.files(
                  "Flag line, definitions and input; joined, they are channel 1. Channel 3 is"
                      + " standard output, channel 4 standard error. - is standard input."),
              List.of(DIALECT, CHANNEL, TRACE, TREE),
              "macros.s2 program.txt --channel 3=program.asm"));

  /** Makes the tool, which has no state. */
  public Stage2Tool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "s2";
  }

  /** A cell's input follows its source on channel 1, unless its arguments put it elsewhere. */
  @Override
  public List<String> cellArguments(String file, List<String> own, boolean hasInput) {
    List<String> arguments = Tool.super.cellArguments(file, own, hasInput);
    if (hasInput && own.stream().noneMatch(word -> word.matches("-|(--channel=)?[25-9]=-"))) {
      arguments.add(Invocation.STANDARD_STREAM);
    }
    return arguments;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    if (!filesExist(invocation)) {
      return ExitStatus.FAILURE;
    }
    Arguments arguments = invocation.arguments();
    Dialect dialect = arguments.get(DIALECT).orElse(Dialect.REPORT);
    Storage storage = new Storage();
    try (Channels channels = new Channels(invocation, arguments.all(CHANNEL), dialect, storage)) {
      Run run = Run.start(invocation, dialect, storage, channels);
      try {
        process(invocation, run);
      } catch (Fault fatal) {
        run.errors().report(fatal);
      } catch (Abort abort) {
        throw run.errors().place(abort);
      }
      if (run.errors().hasReported() || invocation.diagnostics().hasErrors()) {
        channels.warnOfUnsavedFiles();
        return ExitStatus.FAILURE;
      }
      channels.save();
      return ExitStatus.SUCCESS;
    }
  }

  private static void process(Invocation invocation, Run run) {
    TemplateTree templates = new DefinitionReader(run, invocation.diagnostics()).read();
    if (invocation.diagnostics().hasErrors()) {
      return;
    }
    Optional<String> treeFile = invocation.arguments().get(TREE);
    if (treeFile.isPresent()) {
      OutputFile picture = invocation.create(treeFile.get());
      picture.text().print(new TreePicture(templates).draw());
      picture.commit();
    }
    Trace trace = Trace.OFF;
    if (invocation.arguments().has(TRACE)) {
      // A trace shows every line, so it takes no shortcuts.
      trace = new PrintedTrace(invocation.errors());
    } else {
      for (Macro macro : templates.macros()) {
        Passage.markIn(macro.body(), templates);
      }
    }
    new Processor(run, templates, trace).translate();
  }

  /** The files are opened one by one, but a misspelt last one should not cost a whole run. */
  private static boolean filesExist(Invocation invocation) {
    for (String file : invocation.arguments().operands()) {
      if (!invocation.exists(file)) {
        String message = "cannot read the file: there is no such file";
        invocation.diagnostics().add(Diagnostic.error(Location.of(file), message));
      }
    }
    return !invocation.diagnostics().hasErrors();
  }
}
