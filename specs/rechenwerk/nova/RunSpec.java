package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** The devices, the options, and the ways in which a run ends. */
class RunSpec {
  private static final int HALT = 063077;
  private static final int WAIT = 000777;

  @Test
  void haltEndsARunQuietly() {
    Transcript run = Operator.of("greeting").run().expect(0);

    assertEquals("HI\n", run.out() + run.err());
  }

  @Test
  void reportsRegistersCellsAndCount() {
    Transcript run =
        Operator.of(064477, 044041, HALT)
            .run("--switches=123456", "--registers", "--dump=40-41", "--dump=102", "--time");

    assertEquals(
        """
        PC=00102  AC0=000000  AC1=123456  AC2=000000  AC3=000000  C=0  SP=00000  FP=00000
        00040  000000
        00041  123456
        00102  063077
        3 instructions
        """,
        run.expect(0).err());
    assertEquals(3, run.outcome().steps());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--start=8", "--start=100000", "--switches=200000", "--dump=5-4", "--dump=5-"})
  void refusesANumberThatTheConsoleCannotHold(String option) {
    Operator.of(HALT).run(option).expect(2, option.substring(0, option.indexOf('=')) + " takes ");
  }

  @Test
  void tracesChangesAndInterruptsAndFoldsAWait() {
    byte[] tape = new Tape().at(1, 0104).at(0100, 0102520, 061111, 060177, 0103, HALT).started();

    assertEquals(
        """
        00100  102520  SUBZL 0,0           AC0=000001
        00101  061111  DOAS 0,TTO
        00102  060177  INTEN
        00103  000103  JMP 103
        00103  000103  JMP 103
        ... and 97 more in this loop
        interrupt from TTO
        00104  063077  HALT
        """,
        new Operator(tape).run("--trace").expect(0).err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo", "interrupt-echo"})
  void aProgramThatWaitsAfterItsInputEndsWithAWarning(String program) {
    Transcript run = Operator.of(program).typing("aaaaaaaa\r\n\n\tb\u00a0c").run();

    run.expect(0, "warning: at 001", "waits for a key, and the input has ended");
    assertEquals("aaaaaaaa\n\n\tb c\n", run.out());
  }

  @Test
  void warnsOnceOfAKeyThatATeletypeLacks() {
    Transcript run = Operator.of("echo").typing("Grüü\n").run();

    assertEquals("Gr??\n", run.expect(0, "<stdin>:1:3: warning: a teletype has no 'ü'").out());
    assertEquals(2, run.outcome().diagnostics().size());
  }

  @Test
  void seesThroughAWaitThatCounts() {
    Operator.of(010050, 0101000, 063610, 000775).run().expect(0, "the input has ended");
  }

  @Test
  void aProgramMayLookForAKeyAndWorkOn() {
    Operator operator = Operator.of(063710, HALT, 014050, 000775, HALT);

    assertEquals("196,608 instructions\n", operator.run("--time").expect(0).err());
  }

  @Test
  void aLookForABreakBetweenCharactersTakesNoKey() {
    Tape tape =
        new Tape().at(050, 5).at(0100, 063710, HALT, 061111, 063611, WAIT, 014050, 0100, HALT);

    new Operator(tape.started()).typing("X\n").run("--registers").expect(0, "PC=00107");
  }

  @ParameterizedTest
  @CsvSource({
    "ArnB, A/B",
    "AnrB, A/B",
    "ArrnB, A/B",
    "ArnrnB, A//B",
    "AnrnrB, A//B",
    "AnnB, A//B",
    "ArrB, A//B",
    "Ar0x, A/"
  })
  void printsLineEndsAsLineFeeds(String codes, String paper) {
    String text =
        codes.replace('r', '\r').replace('n', '\n').replace('0', '\200').replace('x', '\177');
    byte[] patch = new Tape().at(0107, (text + '\0').chars().toArray()).bytes();
    Operator operator = Operator.of("greeting").with("text", patch);

    assertEquals(paper.replace('/', '\n'), operator.run("text").expect(0).out());
  }

  @Test
  void aCharacterArrivesAfterHaltUnlessAnotherOvertakesIt() {
    Operator operator = Operator.of(060477, 061111, 0101400, 061111, HALT);

    assertEquals("B", operator.run("--switches=101").expect(0).out());
  }

  @Test
  void copiesTapeUntilItEnds() {
    byte[] frames = {0, 1, -128, 13, 10, 26};
    Operator operator = Operator.of("copy").with("in", frames);

    operator.run("--reader=in", "--punch=out").expect(0, "warning", "whose tape has ended");

    assertArrayEquals(frames, operator.files.written().get("out"));
  }

  @Test
  void saysWhichTapeIsMissing() {
    Operator operator = Operator.of("copy").with("in", new byte[] {-1});

    operator.run("--punch=out").expect(1, "has no tape; give it one with --reader");
    operator.run("--reader=in").expect(0, "keep it with --punch");
    operator.run("--reader=lost").expect(1, "lost: error: cannot read the file");
    operator.run("--reader=in", "--punch=in").expect(1, "it is also an input");
    assertEquals(Map.of(), operator.files.written());
  }

  /** Six ticks at 500,000 instructions a second, and then DSZ and HALT. */
  @ParameterizedTest
  @CsvSource({"0, 60", "1, 10", "2, 100", "3, 1000", "177777, 1000"})
  void theClockTicksInVirtualTime(String switches, int frequency) {
    Transcript run = Operator.of("ticks").typing("never read\n").run("--switches=" + switches);

    assertEquals(6 * 500_000 / frequency + 2, run.expect(0).outcome().steps());
  }

  @Test
  void namesWhatAProgramWaitsForInVain() {
    Operator.of(063611, WAIT).run().expect(1, "waits for TTO, which is idle");
    Operator.of(060133, 063633, WAIT)
        .run()
        .expect(1, "waits for device 33, which this Nova does not have", "started device 33");
  }

  @Test
  void stopsALoopThatNothingCanEnd() {
    Operator.of(000400).run().expect(1, "at 00100 (JMP 0,1): ", "nothing can end", "\n  PC=00100");
    Operator.of(0101400, WAIT).run().expect(1, "nothing can end");
    Operator.of(060112, 000400).run().expect(1, "nothing can end");
    Operator.of(0101000).run().expect(1, "at 00000 (JMP 0)", "nothing can end");
  }

  @Test
  void stopsAnEndlessChainOfPointers() {
    byte[] handler = new Tape().at(1, 0100001).at(0100, 061111, 060177, 000400).started();

    Operator.of(0101000, 022401, 0100102)
        .run("--time")
        .expect(1, "at 00101 (LDA 0,@1,1): the chain of indirect addresses from cell 00102");
    new Operator(handler).run().expect(1, "from cell 00001 has not ended after 65,536 pointers");
  }

  @Test
  void stopsAtAnInstructionOfTheNova4() {
    Operator.of(060401).run().expect(1, "at 00100 (DIA 0,1): a Nova 3 has no such instruction");
  }

  @Test
  void theBudgetIsExact() {
    Operator operator = Operator.of(0101400, 0101400, 0101400, HALT);

    operator.run("--max-steps=4").expect(0);
    operator
        .run("--max-steps=2", "--time")
        .expect(1, "2 instructions", "at 00102 (INC 0,0): the run went past its budget of 2");
  }

  @Test
  void aLongChainOfPointersCostsSteps() {
    int[] chain = IntStream.range(0, 100).map(index -> 0101001 + index).toArray();
    byte[] tape = new Tape().at(050, 0101000).at(01000, chain).at(0100, 022050, HALT).started();

    Transcript run = new Operator(tape).run("--time").expect(0, "2 instructions");

    assertEquals(2 + 102 - 16, run.outcome().steps());
  }
}
