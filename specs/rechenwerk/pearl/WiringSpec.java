package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wires that the forms of 7-7.3.3 and 7-8.3.4 stand for. */
class WiringSpec {
  private static final String CRATES =
      "CAMC*(2:3) <-> CRT(7:8); CRT(7)*(1:6/4) + CRT(8)*23 <-> ST(1:3);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIGINR*1*1,1 <- E: | DIGINR*1 1 1
          DIGOUTS*2 -> E: | DIGOUTS*2 1 12
          DIGINR*(2:3)*5,16 <- E(1:2): | DIGINR*2 5 16, DIGINR*3 5 16
          DAD*(1:2)*(1:6/3),2 -> E(1:4): | DAD*1 1 2, DAD*1 4 2, DAD*2 1 2, DAD*2 4 2
          DIGINS*1*(1:7/6),2 <- E(1:2): | DIGINS*1 1 2, DIGINS*1 7 2
          DIGINS*3*(1:16/5),4 <- E(1:3): | DIGINS*3 1 4, DIGINS*3 6 4, DIGINS*3 11 4
          ANIN*6 + ANIN*(26:27) <- E(1:3): | ANIN*6 1 24, ANIN*26 1 24, ANIN*27 1 24
          ANIN*9 <- E(2): ; ANIN*4 <- E(1): | ANIN*4 1 24, ANIN*9 1 24
          CAMC -> E: | CAMC 1 24
          CRT(8)*GNZ <-> E: | CAMC*3*GNZ 1 24
          ST(1)*0 + ST(2:3)*4 <-> E(1:3): | CAMC*2*1*0 1 24, CAMC*2*5*4 1 24, CAMC*3*23*4 1 24
          """)
  void aStatementConnectsItsElementsInOrder(String statement, String wires) {
    String tree = statement.matches("(CRT|ST).*") ? CRATES : "";
    String module = "MODULE M; SYSTEM; " + tree + statement + "; PROBLEM; MODEND;";
    String connected =
        Programs.tool("compile", module)
            .expect(0)
            .out()
            .lines()
            .filter(line -> line.startsWith("CONNECT"))
            .map(line -> line.replaceAll("CONNECT E\\(\\) \\w+ \\w+ | \\$", ""))
            .collect(Collectors.joining(", "));
    assertEquals(wires, connected);
  }
}
