package rechenwerk.pearl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares random programs with the {@link Model}. */
class RandomProgramSpec {
  @Property(tries = 300, seed = "100")
  void aProgramPrintsWhatTheModelSays(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed);
    assertEquals(program.printed(), Programs.printed(program.source()), program.source());
  }
}
