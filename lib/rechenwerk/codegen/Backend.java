package rechenwerk.codegen;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rechenwerk.cimic.Repertoire;
import rechenwerk.process.Opcode;

/** A machine whose assembly text is made from CIMIC/1 by STAGE 2. */
interface Backend {
  /** What the macros translate. All else is refused before they see it. */
  Repertoire repertoire();

  /** Whether a program may have several modules. */
  default boolean linksModules() {
    return true;
  }

  /** The shipped files of macro definitions that follow those which all machines share. */
  List<String> macros();

  /** The shipped files of assembly text that go after the generated text. */
  List<String> library();

  /** The name of the file that holds the assembly text. */
  String assemblyFile();

  /** Makes whatever the machine loads from the assembly text, and says whether that worked. */
  boolean assemble(Bench bench);

  /**
   * Runs what was assembled.
   *
   * @param options {@code --trace}, {@code --time} and {@code --size}, as far as they are wanted
   */
  void run(Bench bench, List<String> options);

  /** The instructions for whole numbers, strings, jumps, procedures and PUT. */
  static Set<Opcode> sequentialOpcodes() {
    Set<Opcode> opcodes = EnumSet.range(Opcode.LOAD, Opcode.CHECK);
    opcodes.addAll(EnumSet.range(Opcode.CMP, Opcode.RETURN));
    opcodes.addAll(List.of(Opcode.TERM, Opcode.PUT, Opcode.DATUM, Opcode.DONE));
    return opcodes;
  }
}
