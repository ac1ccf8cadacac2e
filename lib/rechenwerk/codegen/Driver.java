package rechenwerk.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rechenwerk.cimic.CimicLine;
import rechenwerk.cimic.Toolchain;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Option;
import rechenwerk.core.Resources;
import rechenwerk.core.UsageException;
import rechenwerk.periphery.Value;

/** Takes a compiler's modules of CIMIC/1 to the machine that the options name. */
public final class Driver {
  /** Names the machine. */
  public static final Option<?> TARGET = targetOption();

  /** Names the folder for the intermediate files. */
  public static final Option<String> KEEP =
      new Option<>(
          "--keep", "DIR", "Write the files of every stage into this folder.", Driver::folder);

  private static final String MACRO_FILE = "macros.s2";
  private static final String CIMIC_FILE = "program.cim";
  private static final String LIBRARY_FILE = "library.asm";
  private static final List<String> SHARED_MACROS =
      List.of("shared/language.s2", "shared/lines.s2", "shared/held.s2");

  /** The options of the process computer that the other machines have too. */
  private static final Set<String> COMMON_OPTIONS = Set.of("--trace", "--time", "--size");

  private final Invocation invocation;
  private final Optional<Backend> backend;
  private final List<String> runOptions = new ArrayList<>();

  /** Reads the options, and refuses those that the target has no use for. */
  public Driver(Invocation invocation) {
    this.invocation = invocation;
    this.backend = invocation.arguments().get(targetOption()).flatMap(Target::backend);
    for (Option<?> option : Toolchain.RUN_OPTIONS) {
      if (translates() && invocation.arguments().has(option)) {
        if (COMMON_OPTIONS.contains(option.name())) {
          runOptions.add(option.name());
        } else if (!option.name().equals("--task")) {
          throw new UsageException(option.name() + " is only for --target cimic");
        }
      }
    }
  }

  /** Whether the CIMIC/1 is translated further. It must then be a whole program. */
  public boolean translates() {
    return backend.isPresent();
  }

  /** The size of FIXED on the target. */
  public int wordBits() {
    return backend.map(machine -> machine.repertoire().wordBits()).orElse(Value.WORD_BITS);
  }

  /** Reports what the target lacks. */
  public ExitStatus check(List<List<CimicLine>> modules) {
    if (modules.size() > 1 && translates() && !backend.get().linksModules()) {
      String message =
          backend.get().repertoire().machine()
              + " takes only one module; join them, or use another target";
      invocation.diagnostics().add(modules.get(1).get(0).origin().error(1, message));
      return ExitStatus.FAILURE;
    }
    return backend
        .map(machine -> toolchain(modules).check(machine.repertoire()))
        .orElse(ExitStatus.SUCCESS);
  }

  /** Prints the target's text. */
  public ExitStatus compile(List<List<CimicLine>> modules) {
    build(modules, new Bench(invocation, modules)).ifPresent(invocation.output()::print);
    return ExitStatus.SUCCESS;
  }

  /** Runs the program on the target. */
  public ExitStatus run(List<List<CimicLine>> modules) {
    if (backend.isEmpty()) {
      if (invocation.arguments().has(KEEP)) {
        build(modules, new Bench(invocation, modules));
      }
      return toolchain(modules).run();
    }
    Bench bench = new Bench(invocation, modules);
    if (build(modules, bench).isEmpty()) {
      return ExitStatus.FAILURE;
    }
    backend.get().run(bench, runOptions);
    return ExitStatus.SUCCESS;
  }

  /** Makes all files, and gives the target's text. What was made is kept even after an error. */
  private Optional<String> build(List<List<CimicLine>> modules, Bench bench) {
    if (check(modules) != ExitStatus.SUCCESS) {
      return Optional.empty();
    }
    String cimic =
        modules.stream()
            .flatMap(List::stream)
            .map(line -> line.text() + "\n")
            .collect(Collectors.joining());
    bench.put(CIMIC_FILE, cimic);
    Optional<String> text =
        backend.isPresent() ? translate(backend.get(), bench) : Optional.of(cimic);
    invocation.arguments().get(KEEP).ifPresent(bench::keepIn);
    return text;
  }

  private static Optional<String> translate(Backend machine, Bench bench) {
    bench.put(MACRO_FILE, macrosOf(machine));
    String library = joined(machine.library());
    if (!library.isEmpty()) {
      bench.put(LIBRARY_FILE, library);
    }
    Optional<String> assembly =
        bench.generate(List.of(MACRO_FILE, CIMIC_FILE)).map(generated -> generated + library);
    assembly.ifPresent(text -> bench.put(machine.assemblyFile(), text));
    return assembly.isPresent() && machine.assemble(bench) ? assembly : Optional.empty();
  }

  /** The flag line and all definitions. */
  static String macrosOf(Backend machine) {
    return joined(SHARED_MACROS) + joined(machine.macros());
  }

  private Toolchain toolchain(List<List<CimicLine>> modules) {
    Toolchain toolchain = new Toolchain(invocation);
    modules.forEach(toolchain::add);
    return toolchain;
  }

  private static String joined(List<String> files) {
    return files.stream()
        .map(file -> Resources.text("codegen/" + file))
        .collect(Collectors.joining());
  }

  private static String folder(String name) {
    if (name.isEmpty()) {
      throw new UsageException("the name of a folder");
    }
    return name;
  }

  private static Option<Target> targetOption() {
    return Option.choice(
        "--target", "NAME", "The machine to compile for", List.of(Target.values()));
  }
}
