package rechenwerk.mincal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Example;
import rechenwerk.Transcript;

/**
 * Runs the examples in {@code specs/mincal}. There {@code SHOW 2 '40;} prints two registers as one
 * hexadecimal number, and {@code SHOW LINK;} the link.
 */
class InstructionSpec {
  private static final Pattern SHOW = Pattern.compile("SHOW (?:LINK|(\\d) (@|'(\\w\\w)));");
  private static final String SIGNS = ",;:'\"@*=<&$./- \n09AGZ€";

  private final List<Example> examples = Example.of("mincal");

  InstructionSpec() throws IOException {}

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.tests(
        "mincal",
        source -> Transcript.of("mincal", program(source), "run"),
        run -> run.out().lines().map(String::strip).toList());
  }

  @Test
  void everyOperationHasAnExample() {
    String all = examples.stream().map(Example::source).collect(Collectors.joining());
    for (Operation operation : Operation.values()) {
      Pattern use = Pattern.compile("\\b" + operation + "[CRALX]?[DG]?[,;]");
      assertTrue(use.matcher(all).find(), operation.name());
    }
  }

  @Property(tries = 1500, seed = "621")
  void aDamagedProgramRunsOrGetsAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(anyProgram(random));
    String donor = anyProgram(random);
    for (int change = random.nextInt(3); change >= 0; change--) {
      int place = random.nextInt(text.length());
      int start = random.nextInt(donor.length() - 4);
      switch (random.nextInt(3)) {
        case 0 -> text.deleteCharAt(place);
        case 1 -> text.setCharAt(place, SIGNS.charAt(random.nextInt(SIGNS.length())));
        default -> text.insert(place, donor, start, start + 1 + random.nextInt(4));
      }
    }
    Transcript run = Transcript.of("mincal", text.toString(), "run", "--max-steps=500", "--trace");
    assertEquals(run.err().contains(": error: ") ? 1 : 0, run.exit(), text + run.err());
    assertFalse(run.err().contains("Exception"), text + run.err());
  }

  private String anyProgram(Random random) {
    return program(examples.get(random.nextInt(examples.size())).source());
  }

  private static String program(String source) {
    return SHOW.matcher(source).replaceAll(InstructionSpec::show) + "HLT;\nZ;\n";
  }

  private static String show(MatchResult request) {
    if (request.group(1) == null) {
      return "LDC,'F0,\"1\"; BL, , ,S#; LDC,'F0,\"0\"; S#: WTR,'00,'F0; WTC,'00,10;"
          .replace("#", Integer.toString(request.start()));
    }
    int low = request.group(3) == null ? 2 : Integer.parseInt(request.group(3), 16);
    StringBuilder code = new StringBuilder();
    for (int offset = Integer.parseInt(request.group(1)) - 1; offset >= 0; offset--) {
      code.append("2=*WHR,'00,").append(low + offset).append(';');
    }
    return code + "WTC,'00,10;";
  }
}
