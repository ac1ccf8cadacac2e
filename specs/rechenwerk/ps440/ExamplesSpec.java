package rechenwerk.ps440;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rechenwerk.Example;

/** Runs the examples in {@code specs/ps440}. */
class ExamplesSpec {
  @TestFactory
  Stream<DynamicTest> examples() throws IOException {
    return Example.tests("ps440", Programs::run, Programs::shownIn);
  }
}
