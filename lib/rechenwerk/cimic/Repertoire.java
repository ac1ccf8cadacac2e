package rechenwerk.cimic;

import java.util.Set;
import rechenwerk.periphery.Format;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;

/**
 * The part of CIMIC/1 that a small machine can carry out. It runs one task, and has one printer for
 * the printable characters of ASCII.
 *
 * @param machine what messages call it, such as {@code the Nova}
 * @param wordBits the size of an INT, and the longest BIT
 * @param smallestReal the least magnitude but zero at which a REAL has all its digits
 * @param largestReal the bound of a REAL, if there are any
 * @param shortTimes whether a CLO or DUR is an INT that counts seconds, as in 3.1
 * @param kinds the modes of data
 * @param formats the data formats of PUT; X and SKIP go without saying
 */
public record Repertoire(
    String machine,
    int wordBits,
    double smallestReal,
    double largestReal,
    boolean shortTimes,
    Set<Mode.Kind> kinds,
    Set<Opcode> opcodes,
    Set<Format.Code> formats) {
  long largestInt() {
    return (1L << wordBits - 1) - 1;
  }
}
