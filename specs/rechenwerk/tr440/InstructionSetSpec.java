package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The instruction table against the list's own summaries, and its two ways between text and bits.
 */
class InstructionSetSpec {
  /** Page 22: the column is the first hexadecimal digit of the code, and the row the second. */
  private static final String CODES =
      """
      NULL LZL MAB ZMC AB - DV B C ST C2 BL - CU RLR DA
      XBA HBA SHB LMC SBB - DVD BD CR STN C3 VPU - BZN IR DSB
      MNA NL WTV LMT A GAB DVI BQ CMT ZTR CMC SXR - ZDP - DML
      MA VBA WTR LC AC GSBB VAQ BH CMR SEGG BC SXRN - BU US MLD
      EMU MC SXI SM SBI ML GDV BB CN KDFR SI0 Y - SG0 - AT
      MU VBC SXGG SMN SBD MLR REZ BN CB KFLD SKG0 LEI - SK0 - SBT
      BCL MCF SXKG S SB MLA GDVI BR CD R SGG0 BCI - - BNZ BT
      TBC MCE SXN VSS SBC MAR B2VN BNR CQ RT SN0 ZI - - CNZ CT
      M,MFU,XB XC,XCN EMB SU GSBI MLN VEL M2N VLA AA SAT SR ZT0 BZ2 - WB
      MD XBAN E TCB AU MNR AUT M2NR ATA SBA SAA PDP ZT1 BZ - SBIT
      SZX ZX ENZ SFB GAC MAN ET M2 ETA LR SK SRN ZT2 BQB TDM SFBE
      MF SW EZ - GA MANR ZUS M2R LA SH SG SSR ZT3 CZ TLD BSS
      TXX SLN HXP HBC GSBD GMLN B3 A2 TXR TRX SI SE T BAR TLI ZK
      TTX SNL MH MCFU SBU GMAN B3V SB2 MRX,RX HALT SN SUE - BANR TLOG TOK
      MHX SL HXX ZU GSBC GML B2 AQ BA - SKG BLEI SXG - TMIN QBR
      HBPX SLL VXX MABI GSB GMLA B2V SBQ CH NRM SGG VMO SXK BAN TMAX QCR
      """;

  /** The note on page 15. */
  private static final String AFTER_R =
      """
      A A2 AB AQ AT AU AUT B B2 B2V B2VN B3 B3V BB BD BH BN BNR BQ BQB BR BT BU DV DVD DVI ET
      GA GAB GDV GDVI GMAN GML GMLA GMLN GSB GSBB GSBD GSBI HBC M2 M2N M2NR M2R MAN MANR MAR
      MC MCE MCF MCFU ML MLA MLD MLN MLR MNR NULL REZ SB SB2 SBB SBD SBI SBQ SBT SBU SE SUE
      T TCB VBC VEL ZUS
      """;

  /** The alphabetical index has "sp" for these. */
  private static final String SPECIAL_MOD2 =
      "BNZ CNZ E EMU ENZ EZ M MA MC MCE MCF MCFU MD MF MFU MNA RLR SE SFBE SUE T US";

  /** And neither "sp" nor "+" for these. */
  private static final String WITHOUT_MOD2 =
      """
      BCI BCL BSS DA DML DSB EMB HBA HBC HBPX HXP HXX IR LZL MAB MABI MH MHX MLD MRX MU NL NULL
      QBR QCR RX SBIT SHB SL SLL SLN SNL SXG SXGG SXI SXK SXKG SXN SXR SXRN SZX TBC TDM TLD TLI
      TLOG TMAX TMIN TOK TRX TTX TXR TXX VBA VBC VXX WB WTR WTV XB XBA XBAN XC XCN ZI ZK ZX
      """;

  @Test
  void theCodesAreThoseOfPage22() {
    String[] cells = CODES.split("\\s+");
    for (int code = 0; code < 256; code++) {
      int sought = code;
      String cell = cells[code % 16 * 16 + code / 16];
      assertEquals(names(cell.replace("-", "")), namesOf(opcode -> opcode.code == sought));
    }
  }

  @Test
  void theColumnsAgreeWithTheSummaries() {
    assertEquals(names(AFTER_R), namesOf(Opcode::allowedAfterR));
    assertEquals(names(SPECIAL_MOD2), namesOf(opcode -> opcode.mod2 == Mod2.SPECIAL));
    assertEquals(
        names(SPECIAL_MOD2 + " " + WITHOUT_MOD2),
        namesOf(opcode -> opcode.mod2 != Mod2.ADDED && !opcode.privileged()));
    assertEquals(names("HALT LEI SW VMO VPU VSS Y ZDP"), namesOf(Opcode::privileged));
  }

  /** The bits are put together from the layouts on page 23. */
  @ParameterizedTest
  @CsvSource({
    "B 65535, 70FFFF",
    "MFU 7, 082007",
    "XB 7, 084007",
    "M 7, 088007",
    "XC 7, 180007",
    "XCN 7, 188007",
    "RX AC 7, 8D8107",
    "MRX BN 7, 8D0E07",
    "IR QHB, E10058",
    "LA F3M, 8B0091",
    "LR 1A, 9A0060",
    "LZL 2 0, 104000",
    "NRM FG, 9F00C0",
    "NRM F4, 9F0060",
    "RT AQ, 9700C0",
    "R B2V AL, 966F80",
    "R B Y, 967019",
    "RLR T F, E0CC89",
    "SBIT -2R 24H, F9FDD8",
    "SH ALK 8, 9BB008",
    "SH ZRUB 127, 9B0F7F",
    "SHB L 3, 218003",
    "ST 3R 1A, 900360",
    "TXR AN 7, 8C8807",
    "TRX H 7, 9C1007",
    "US 8G 7, E35007",
    "US CE 7, E32007",
    "ZK 12BV 7, FCAC07",
    "ZK 1IR H, FC5110",
    "ZTR 3AM, 9200E2",
    "SL 4R 12, 1E04C0",
    "SEGG 1R N5, 9301FA",
    "HXP -0 7, 2CFF07",
    "MU S -1, 0536FE",
    "SSR 253 20, BBFD14",
    "'''C00000''', C00000",
    "'''9B8080''', 9B8080"
  })
  void textAndBitsCorrespond(String text, String hex) throws OperandException {
    assertEquals(hex, HalfWord.hex(Rig.encode(text)));
    assertEquals(text, Disassembler.text(Integer.parseInt(hex, 16)));
  }

  @ParameterizedTest
  @CsvSource({"SH KLA 8, SH ALK 8", "ZK BV12 7, ZK 12BV 7", "LR A1, LR 1A", "US 8 7, US 8E 7"})
  void thePartsOfASpecificationStandInAnyOrder(String text, String same) throws OperandException {
    assertEquals(Rig.encode(same), Rig.encode(text));
  }

  @ParameterizedTest
  @CsvSource({
    "SH AX 1, 'AX is no specification of this instruction; write A, Q, AQ or Z'",
    "SH AA 1, AA is no specification",
    "RT A, write two of",
    "LA HF, H or T with at most M",
    "LR A, a type from 0 to 3",
    "TRX AQ 1, 'write A, Q, D or H'",
    "SBIT 1R 49A, from 1 to 48",
    "SL 1R 9, from 1 to 8",
    "ZK 13 1, from 1 to 12",
    "ZK 1R 7, 'write D, H or B'",
    "R C A, C cannot follow R",
    "E XY 1, XY is no instruction",
    "HXP 128 1, the range is -127 to 127",
    "XB 256, the range is 0 to 255",
    "BA -1, the range is 0 to 65535",
    "BA X, X is no number"
  })
  void badOperandsAreRefusedWithAdvice(String text, String advice) {
    String message = assertThrows(OperandException.class, () -> Rig.encode(text)).getMessage();
    assertTrue(message.contains(advice), message);
  }

  /** Only bits without a meaning may be lost on the way, so the text must come back the same. */
  @Test
  void whatIsDisassembledAssemblesAgain() throws OperandException {
    Random random = new Random(440);
    for (Opcode opcode : Opcode.values()) {
      for (int trial = 0; trial < 200; trial++) {
        int instruction = opcode.encode(random.nextInt(1 << 16) & random.nextInt(1 << 16));
        String text = Disassembler.text(instruction);
        int again = Rig.encode(text);
        assertEquals(text, Disassembler.text(again));
        assertEquals(0, again & ~instruction, text);
      }
    }
  }

  private static Set<String> names(String text) {
    return Stream.of(text.split("[\\s,]+"))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> namesOf(Predicate<Opcode> wanted) {
    return Stream.of(Opcode.values())
        .filter(wanted)
        .map(Opcode::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
