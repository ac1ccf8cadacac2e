package rechenwerk.codegen;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Example;

/** Runs the examples in {@code specs/targets} on each machine of 16 bits. */
class ExamplesSpec {
  @TestFactory
  Stream<DynamicContainer> examples() throws IOException {
    List<DynamicContainer> targets = new ArrayList<>();
    for (String target : Chain.SMALL_TARGETS) {
      Stream<DynamicTest> tests =
          Example.tests(
              "targets",
              source -> Chain.run(target, source).transcript(),
              run -> run.out().lines().map(String::strip).toList());
      targets.add(DynamicContainer.dynamicContainer(target, tests));
    }
    return targets.stream();
  }
}
