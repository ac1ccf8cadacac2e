package rechenwerk.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Example;
import rechenwerk.Transcript;

/** The mincal's macros, against the examples in {@code specs/mincal-macros} and a calculation. */
class MincalMacrosSpec {
  private static final long[] EDGES = {-32768, -32767, -256, -181, -2, -1, 0, 1, 2, 15, 255, 32767};

  private static final Map<String, LongBinaryOperator> OPERATIONS =
      Map.of(
          "ADD", (left, right) -> left + right,
          "SUB", (left, right) -> left - right,
          "MPY", (left, right) -> left * right,
          "DIV", (left, right) -> right == 0 ? Long.MAX_VALUE : left / right,
          "EXP", (left, right) -> (long) Math.pow(left, right));

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.tests("mincal-macros", MincalChain::run, MincalChain::lines);
  }

  /** The file {@code alone.txt} has the examples in which the two machines differ. */
  @Test
  void theProcessComputerPrintsTheSame() throws IOException {
    for (Example example : Example.of("mincal-macros")) {
      if (!example.name().startsWith("alone.txt")) {
        Transcript peer = Transcript.of("cimic", MincalChain.cimic(example.source()), "run");
        assertEquals(example.printed(), MincalChain.lines(peer), example.name() + peer.err());
        assertEquals(example.messages().size(), peer.exit(), example.name() + peer.err());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ADD", "SUB", "MPY", "DIV", "EXP"})
  void arithmeticIsExactOrStops(String operation) {
    String sketch = "LOAD INT =1111 | " + operation + " INT =2222 | FFORM";
    String assembly = MincalChain.translate(MincalChain.cimic(sketch)).expect(0).out();
    for (long left : EDGES) {
      for (long right : EDGES) {
        long exact = OPERATIONS.get(operation).applyAsLong(left, right);
        boolean fits = exact == (short) exact;
        Transcript run = runWith(assembly, left, right).expect(fits ? 0 : 1);
        assertEquals(fits ? "" + exact : "", run.out().strip(), left + operation + right);
      }
    }
  }

  @Test
  void eachJumpFollowsEachComparison() {
    StringBuilder sketch = new StringBuilder("LOAD INT =1111 | CMP INT =2222");
    for (String jump : List.of("JLT", "JLE", "JEQ", "JNE", "JGE", "JGT")) {
      sketch.append("|LDX INT =1|#,I INSTR CODE #()|LDX INT =0|LOC #()|FIR".replace("#", jump));
    }
    String assembly = MincalChain.translate(MincalChain.cimic(sketch.toString())).expect(0).out();
    for (long left : EDGES) {
      for (long right : EDGES) {
        String taken = left < right ? "110100" : left == right ? "011010" : "000111";
        assertEquals(taken, String.join("", MincalChain.lines(runWith(assembly, left, right))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SQRT REAL; not known what this means: SQRT REAL
          LOAD INT LOCAL N(); N is not declared
          LOAD INT NONSENSE; not known what this means
          LOAD WORD MODUL TTY(); not known what this means
          LOC A() | LOC A(); A is declared twice
          LOAD INT =32768; 32768 does not fit into 16 bits
          LOAD CLO =12:0:0; 43200 does not fit into 16 bits
          LOAD DUR =0.5SEC; whole seconds
          SPACE BIT(17) LOCAL B(); at most 16 bits
          LOAD BIT(9) ='000000000'B1 | CONC BIT(8) ='00000000'B1; at most 16 bits
          SPACE CHAR(1) LOCAL C() A '#8364#'; only 8 bits
          FORMAT F() | ITEM 1 PAGE | ENDFORMAT; not known what this means
          task OTHER; only one task
          """)
  void whatTheMacrosCannotTranslateIsAnError(String sketch, String message) {
    MincalChain.translate(MincalChain.cimic(sketch)).expect(1, message);
  }

  @Test
  void thereIsExactlyOneModule() {
    MincalChain.translate("FFORM $\n").expect(1, "must begin with START");
    MincalChain.translate("START A() $\nFINISH A() $\n".repeat(2)).expect(1, "only one module");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DECLARE T CLOCK; T = 12:0:0;            | the mincal has times only in whole seconds
          DECLARE T DURATION; T = 0.5 SEC;        | the mincal has times only in whole seconds
          DECLARE X FLOAT; X = -1.E-60;           | the mincal has no FLOAT numbers between 0 and
          DECLARE X FLOAT; X = 1.E50;             | the mincal has FLOAT numbers only up to
          DECLARE N FIXED; N = 200; N = N * N;    | overflow beyond sixteen bits
          DECLARE N FIXED; N = 1 / N;             | division by zero
          ; END; MODEND; MODULE B; PROBLEM; U: TASK; ; | the mincal takes only one module
          """)
  void aRefusalOrAStopNamesThePearlLine(String line, String message) {
    String source = "MODULE A; PROBLEM; MAIN: TASK\n" + line + "\nEND; MODEND;\n";
    Transcript.of("pearl", source, "run", "--target", "mincal")
        .expect(1, "<stdin>:2:1: error: " + message);
  }

  private static Transcript runWith(String assembly, long left, long right) {
    String text = assembly.replace("1111", "" + left).replace("2222", "" + right);
    return Transcript.of("mincal", text, "run");
  }
}
