package rechenwerk.mincal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
