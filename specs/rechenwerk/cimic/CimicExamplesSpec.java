package rechenwerk.cimic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Specs;
import rechenwerk.Transcript;

/** Runs the examples in {@code specs/cimic}. */
class CimicExamplesSpec {
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)^(?:<stdin>|cimic)\\S* (error|warning): (.*)");

  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.all().stream()
        .filter(example -> Specs.wants("cimic.CimicExamplesSpec " + example.name()))
        .map(example -> DynamicTest.dynamicTest(example.name(), () -> check(example)));
  }

  private static void check(Example example) {
    assertFalse(example.printed().isEmpty() && example.messages().isEmpty(), "it expects nothing");
    Transcript run = Sketch.run(example.sketch(), example.options().toArray(String[]::new));
    Matcher found = DIAGNOSTIC.matcher(run.err());
    for (String message : example.messages()) {
      String[] parts = message.split(": ", 2);
      assertTrue(
          found.find() && found.group(1).equals(parts[0]) && found.group(2).contains(parts[1]),
          "expected " + message + " in:\n" + run.err());
    }
    assertFalse(found.find(), run.err());
    assertEquals(example.printed(), run.out().lines().map(String::strip).toList());
    run.expect(example.messages().stream().anyMatch(text -> text.startsWith("error")) ? 1 : 0);
  }
}
