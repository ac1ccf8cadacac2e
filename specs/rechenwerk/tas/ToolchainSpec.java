package rechenwerk.tas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rechenwerk.Transcript;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.SourceLine;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;
import rechenwerk.tr440.Disassembler;
import rechenwerk.tr440.HalfWord;
import rechenwerk.tr440.InstructionSet;
import rechenwerk.tr440.Memory;
import rechenwerk.tr440.Opcode;

/** What a compiler relies on: its own lines in messages, and programs of any size. */
class ToolchainSpec {
  private static final String HEAD = "T.= SEGM, START T, EXTERN IOC (IOC10, IOC12),\n";

  @Test
  void anErrorInGeneratedTasCitesTheOriginAndQuotesTheUnit() {
    compiled("L=    B     NOWHERE,")
        .expect(
            1,
            "main.ps440:7:3: error: 'NOWHERE' is not defined",
            "(in the TAS 'L= B NOWHERE,')\n  X := Y;\n  ^\n");
  }

  @Test
  void anAlarmInGeneratedTasCitesTheOrigin() {
    compiled("B 0,").expect(1, "main.ps440:7:3: error: address 0 is", "\n  X := Y;\n  ^\n");
  }

  @Test
  void aHundredThousandUnitsAssembleLinkAndRun() {
    StringBuilder source = new StringBuilder(HEAD + "BA 0, SE (L0/A),\n");
    int blocks = 25_000;
    for (int block = 0; block < blocks; block++) {
      if (block % 1_000 == 0) {
        source.append("Z#= CZONE B, ABLAGE Z# (B0),\n".replace("#", "" + block));
      }
      source.append("L" + block + "= AA 2, SBA 1, ASP 2/D, SE (L" + (block + 1) + "/A),\n");
    }
    source.append("L" + blocks + "= SUE (IOC10/A), SUE (IOC12/A), ENDE,\n");
    assertTrue(run(source.toString()).expect(0).out().startsWith(" 25000\n"));
  }

  @Test
  void aLongColumnOfSignedNumbersIsReadOnce() {
    String column = "Z= DZONE K, ABLAGE Z (K0), N=\n" + "+1\n".repeat(100_000) + "LAST= +7\n";
    String code = "MCF (LAST/A), B 0, SU IOC10, SU IOC12, ENDE,\n";
    assertTrue(run(HEAD + column + code).expect(0).out().startsWith("     7\n"));
  }

  @Test
  void aLongGeneratedLineMayBeFullOfErrors() {
    compiled("FOO, ".repeat(50_000)).expect(1, "'FOO' is no instruction", "(in the TAS 'FOO, FOO");
  }

  @Test
  void anEmptyHeadingCostsNothingOnEachPage() {
    String source =
        "T.= SEGM, START T, EXTERN IOC (IOC15, IOC19), BLANK= ASP 200000/DG, 0/D,\n"
            + "B2 (BLANK/A), SU IOC19, L= SU IOC15, S L, ENDE,\n";
    Transcript run = Transcript.of("tas", source, "run", "--max-steps=400000").expect(1);
    assertTrue(run.out().startsWith("\f\n".repeat(40_000)));
  }

  @Test
  void literalsNestUpToTheLimit() {
    run(nested(Limits.NESTING)).expect(0);
    run(nested(100_000)).expect(1, "literals are nested past the limit of 200");
  }

  @Test
  void everyInstructionThatIsDisassembledAssemblesToTheSameText() {
    Random random = new Random(440);
    Set<Opcode> seen = EnumSet.noneOf(Opcode.class);
    List<String> texts = new ArrayList<>();
    for (Opcode opcode : Opcode.values()) {
      for (int attempt = 0; attempt < 50; attempt++) {
        int instruction = opcode.encode(random.nextInt(Memory.GROSSSEITE));
        String text = Disassembler.text(instruction);
        // A distance of -0 leads to the same place as one of 0, and is assembled as that.
        if (!text.startsWith("'") && !text.contains("-0R")) {
          texts.add(text);
          seen.add(InstructionSet.decode(instruction).orElseThrow());
        }
      }
    }
    assertEquals(EnumSet.allOf(Opcode.class), seen);
    String source = "T.= SEGM,\n" + String.join(",\n", texts) + ",\nENDE,\n";
    List<String> rows = Transcript.of("tas", source, "assemble").expect(0).out().lines().toList();
    for (int index = 0; index < texts.size(); index++) {
      int instruction = Integer.parseInt(rows.get(index + 1).strip().split(" +")[2], 16);
      assertEquals(texts.get(index), Disassembler.text(instruction));
    }
  }

  @Test
  void randomInstructionsAndServicesEndThoughEveryAlarmIsHandled() {
    Random random = new Random(1972);
    List<Service> services = List.of(Service.values());
    String names = services.stream().map(Service::name).collect(Collectors.joining(", "));
    for (int attempt = 0; attempt < 500; attempt++) {
      StringBuilder source = new StringBuilder("T.= SEGM, START T, EXTERN IOC (" + names + "),\n");
      source.append("ALARM NEXT, S 3R, NEXT= R MCF Q, S 1,\n");
      for (int line = 0; line < 20; line++) {
        Service service = services.get(random.nextInt(services.size()));
        source.append("'" + HalfWord.hex(random.nextInt()) + "'/2HB, ");
        source.append(service.isCalledBySfb() ? "SFB " : "SU ").append(service).append(",\n");
      }
      source.append("S T, ENDE,\n");
      Transcript run = Transcript.of("tas", source.toString(), "run", "--max-steps=1000");
      assertEquals(run.exit() == 1, run.err().contains(": error: "), source::toString);
    }
  }

  private static String nested(int depth) {
    return HEAD + "B2 " + "(".repeat(depth) + "1" + ")".repeat(depth) + ", SU IOC12, ENDE,";
  }

  private static Transcript run(String source) {
    return Transcript.of("tas", source, "run");
  }

  private static Transcript compiled(String unit) {
    return Transcript.of(new OneStatement(unit), new MemoryWorkspace(), "", List.of("run", "-"));
  }

  /** A compiler that makes the given unit of one statement. */
  private record OneStatement(String unit) implements Tool {
    @Override
    public Usage usage() {
      return new TasTool().usage();
    }

    @Override
    public String fileExtension() {
      return "ps440";
    }

    @Override
    public ExitStatus run(Invocation invocation) {
      SourceLine origin = new SourceLine(Location.of("main.ps440", 7), "  X := Y;");
      Toolchain toolchain = new Toolchain(invocation);
      toolchain.assemble(
          Stream.of("T.= SEGM, START T,", unit, "ENDE,")
              .map(text -> new TasLine(text, origin))
              .toList());
      return toolchain.run();
    }
  }
}
