package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;

/** Functions that users add (section 4). */
class OwnFunctionsSpec {
  /** Compiles the script against the classes of this run, which is what JBang would build. */
  @Test
  void theExampleScriptRuns() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("examples/OwnFunctions.java", "examples/z80-loop.asm"));
    command.addAll(List.of("--machine=i8080", "--format=binary", "-o", "-"));
    Process script =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String code = HexFormat.ofDelimiter(" ").formatHex(script.getInputStream().readAllBytes());
    assertEquals("21 0b 00 06 04 af 86 23 10 fc 76 00 01 04 09", code);
    assertEquals(0, script.waitFor());
  }

  @Test
  void aFunctionReplacesOneThatIsBuiltIn() {
    EndFunction product =
        operand -> operand.insert(1, 0, operand.pieceBits(), operand.value() * operand.piece(1));
    GeasmTool tool = new GeasmTool().withEndFunction("SH", product);
    assertEquals(List.of(2 + 2 * 6), Decks.units(run(tool, "F=EL\nT=(F,1)\nOP=2,T,OC\nOP 6")));
  }

  @Test
  void aHeadFunctionSeesItsSymbolItsCardAndTheTables() {
    HeadFunction probe =
        statement -> {
          statement.emit(statement.value());
          statement.emit(statement.location());
          statement.emit(statement.text().length());
          statement.emit(statement.valueOf("LATER") + statement.valueOf("SYSEINHEIT"));
        };
    GeasmTool tool = new GeasmTool().withHeadFunction("PROB", probe);
    assertEquals(List.of(9, 1, 3, 4 + 16), Decks.units(run(tool, "P=9,,PROB\nP a;b\nLATER:")));
  }

  @Test
  void anErrorOfItsOwnIsListedWithItsNumber() {
    GeasmTool tool = new GeasmTool().withHeadFunction("ODD", card -> card.error(26, "it is odd"));
    run(tool, "X=0,,ODD\nX").expect(1, "deck.asm:2:1: error: it is odd (error 26)");
  }

  @Test
  void aCodeHasAtMostFourCharacters() {
    assertThrows(
        IllegalArgumentException.class, () -> new GeasmTool().withEndFunction("FIVER", any -> {}));
  }

  private static Transcript run(GeasmTool tool, String deck) {
    return Decks.run(tool, new MemoryWorkspace(), deck, "--image");
  }
}
