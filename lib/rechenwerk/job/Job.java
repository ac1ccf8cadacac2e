package rechenwerk.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.TextOutput;
import rechenwerk.tas.Assembly;
import rechenwerk.tas.Executable;
import rechenwerk.tas.TasLine;

/**
 * One job. Nothing runs unless all its commands can be decoded. After a step has failed, those that
 * need its result are skipped and the others go on.
 */
public final class Job {
  /** The PS440 compiler, which knows of jobs and so cannot be named here. */
  @FunctionalInterface
  public interface Compiler {
    /** The TAS of a text that is not blank. Errors go to the diagnostics. */
    List<TasLine> compile(
        List<SourceLine> lines, Diagnostics diagnostics, Optional<TextOutput> protocol);
  }

  /** The file that each PS440 translation replaces (II 1). */
  private static final String COMPILER_OUTPUT = "DPS440";

  private final Invocation invocation;
  private final Compiler compiler;
  private final String file;
  private final Texts texts;
  private final ObjectLibrary objects;
  private final Shelf<Executable> programs =
      new Shelf<>("program", "MONTIERE makes one with PROGRAMM=");

  /** Those of the present step, which must not count the errors of earlier ones. */
  private Diagnostics diagnostics;

  private boolean brokenOff;

  /** The job in a file. It runs once. */
  public Job(Invocation invocation, String file, Compiler compiler) {
    this.invocation = invocation;
    this.compiler = compiler;
    this.file = file;
    this.texts = new Texts(invocation, new Folder(invocation, file));
    this.objects = new ObjectLibrary(invocation.meter());
  }

  /** Runs the job. Whatever goes wrong is added to the invocation's diagnostics. */
  public void run() {
    SourceText text = invocation.readSource(file);
    Diagnostics all = invocation.diagnostics();
    List<Step> steps = Planner.plan(Deck.read(text, Location.of(file), all), all);
    if (all.hasErrors()) {
      return;
    }
    for (Step step : steps) {
      diagnostics = new Diagnostics();
      try {
        carryOut(step);
      } catch (Abort abort) {
        diagnostics.add(abort.diagnostic(Location.of(file)));
      }
      diagnostics.list().forEach(all::add);
      if (brokenOff || invocation.meter().exhausted()) {
        return;
      }
    }
  }

  private void carryOut(Step step) {
    if (step instanceof Step.Compile compile) {
      compile(compile);
    } else if (step instanceof Step.Assemble assemble) {
      assemble(assemble);
    } else if (step instanceof Step.Link link) {
      link(link);
    } else if (step instanceof Step.Start start) {
      start(start);
    } else if (step instanceof Step.Copy copy) {
      copy(copy);
    }
  }

  private void compile(Step.Compile step) {
    texts.replace(
        COMPILER_OUTPUT,
        () -> {
          List<SourceLine> source = Texts.asSource(texts.program(step.source())).lines();
          Optional<TextOutput> protocol =
              Optional.of(invocation.output()).filter(output -> step.protocol());
          return ifSound(compiler.compile(source, diagnostics, protocol));
        });
  }

  private void assemble(Step.Assemble step) {
    if (step.object().is(Name.NONE)) {
      assembly(step);
    } else {
      objects.replace(step.object(), () -> ifSound(assembly(step)));
    }
  }

  private Assembly assembly(Step.Assemble step) {
    List<TasLine> lines = texts.program(step.source());
    if (step.protocol()) {
      texts.printProtocol(lines);
    }
    Assembly assembly = Assembly.of(lines, diagnostics);
    if (assembly.names().isEmpty() && !diagnostics.hasErrors()) {
      throw step.source().name().fault("the text holds no module; begin one with NAME.= SEGM");
    }
    return assembly;
  }

  private void link(Step.Link step) {
    Supplier<Optional<Executable>> linking =
        () -> Executable.link(objects.gather(step.objects()), diagnostics);
    Optional<Executable> made;
    if (step.program().is(Name.STANDARD)) {
      String first = objects.nameOf(step.objects().get(0));
      made = programs.replace(Name.MAIN_PROGRAM, () -> programs.replace(first, linking));
    } else {
      made = programs.replace(step.program().text(), linking);
    }
    if (step.protocol()) {
      made.ifPresent(program -> program.printMap(invocation.output()));
    }
  }

  private void start(Step.Start step) {
    Executable program = programs.get(step.program());
    brokenOff = !program.runInJob(invocation, reader(step.data()));
    if (brokenOff) {
      String message = "the job ends here, because the program has called IOC17 with type 3 in RA";
      diagnostics.add(step.program().place().warning(message));
    }
  }

  private LineReader reader(Step.Source data) {
    Name name = data.name();
    if (name.is(Name.STANDARD)) {
      return invocation.standardInput();
    }
    List<TasLine> lines = name.is(Name.NONE) ? List.of() : texts.lines(data);
    return Texts.asSource(lines).reader(name.text());
  }

  private void copy(Step.Copy step) {
    Supplier<Optional<List<TasLine>>> reading = () -> Optional.of(texts.lines(step.source()));
    Optional<List<TasLine>> copy =
        step.target().is(Name.NONE) ? reading.get() : texts.replace(step.target().text(), reading);
    if (step.protocol()) {
      copy.ifPresent(texts::printProtocol);
    }
  }

  private <T> Optional<T> ifSound(T result) {
    return diagnostics.hasErrors() ? Optional.empty() : Optional.of(result);
  }
}
