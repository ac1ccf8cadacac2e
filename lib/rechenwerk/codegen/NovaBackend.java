package rechenwerk.codegen;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.cimic.Repertoire;
import rechenwerk.geasm.GeasmTool;
import rechenwerk.nova.NovaTool;
import rechenwerk.periphery.Format.Code;
import rechenwerk.process.Mode.Kind;

/** The Data General Nova: GEASM makes a tape of the assembly text, and the emulator loads that. */
final class NovaBackend implements Backend {
  private static final int WORD_BITS = 16;
  private static final String TAPE = "program.ab";

  @Override
  public Repertoire repertoire() {
    return new Repertoire(
        "the Nova",
        WORD_BITS,
        0,
        0,
        false,
        Set.of(Kind.INT, Kind.BIT, Kind.CHAR, Kind.DUR, Kind.CLO),
        Backend.sequentialOpcodes(),
        Set.of(Code.A, Code.F, Code.B1));
  }

  @Override
  public List<String> macros() {
    return files(
        "s2",
        "basics",
        "modules",
        "values",
        "space",
        "operands",
        "moving",
        "computing",
        "times",
        "control",
        "printing");
  }

  @Override
  public List<String> library() {
    return files("asm", "frames", "numbers", "strings", "times", "formats", "teletype", "failure");
  }

  @Override
  public String assemblyFile() {
    return "program.asm";
  }

  @Override
  public boolean assemble(Bench bench) {
    return bench.translate(
        new GeasmTool(), List.of("--machine", "nova", assemblyFile(), "-o", TAPE));
  }

  @Override
  public void run(Bench bench, List<String> options) {
    bench.execute(new NovaTool(), TAPE, options);
  }

  private static List<String> files(String ending, String... names) {
    return Stream.of(names).map(name -> "nova/" + name + "." + ending).toList();
  }
}
