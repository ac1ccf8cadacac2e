package rechenwerk.codegen;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.cimic.Repertoire;
import rechenwerk.mincal.MincalTool;
import rechenwerk.periphery.Format.Code;
import rechenwerk.process.Mode.Kind;

/** The Dietz mincal 621, the report's own target. Its emulator runs the assembly text. */
final class MincalBackend implements Backend {
  private static final int WORD_BITS = 16;
  private static final double SMALLEST_REAL = 1.3E-32;
  private static final double LARGEST_REAL = 1.4E45;

  @Override
  public Repertoire repertoire() {
    return new Repertoire(
        "the mincal",
        WORD_BITS,
        SMALLEST_REAL,
        LARGEST_REAL,
        true,
        Set.of(Kind.INT, Kind.REAL, Kind.BIT, Kind.CHAR, Kind.CLO, Kind.DUR),
        Backend.sequentialOpcodes(),
        Set.of(Code.A, Code.F, Code.E, Code.B1));
  }

  /** The report's generator takes one module (3.1). */
  @Override
  public boolean linksModules() {
    return false;
  }

  @Override
  public List<String> macros() {
    return Stream.of(
            "basics",
            "passes",
            "modes",
            "references",
            "transfers",
            "arithmetic",
            "strings",
            "jumps",
            "space",
            "procedures",
            "output",
            "library",
            "program")
        .map(name -> "mincal/" + name + ".s2")
        .toList();
  }

  /** The macros write the routines that a program needs. */
  @Override
  public List<String> library() {
    return List.of();
  }

  @Override
  public String assemblyFile() {
    return "program.asm";
  }

  @Override
  public boolean assemble(Bench bench) {
    return bench.translate(new MincalTool(), List.of("check", assemblyFile()));
  }

  @Override
  public void run(Bench bench, List<String> options) {
    bench.execute(new MincalTool(), assemblyFile(), options);
  }
}
