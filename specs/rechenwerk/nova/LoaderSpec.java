package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;
import rechenwerk.core.Diagnostics;

/** Tapes, whole and damaged, and their disassembly. */
class LoaderSpec {
  private static final int HALT = 063077;

  @Test
  void disassemblesWhatTheTapeLoads() {
    Tape tape = new Tape().blank(9).at(0400, 1, 026777, 062677, 060114, 0177770).blank(3);
    tape.at(0, 0401, 064010).at(0400, 0106434).block(1, 0400).blank(5);

    Transcript run = new Operator(tape.bytes()).call("disassemble").expect(0);

    assertEquals(
        """
        .LOC 0
        JMP 1,1             ; 00000  000401
        064010              ; 00001  064010
        .LOC 400
        SUBZ# 0,1,SZR       ; 00400  106434
        LDA 1,@400          ; 00401  026777
        IORST               ; 00402  062677
        NIOS RTC            ; 00403  060114
        TRAP 3,3,177        ; 00404  177770
        .END 400
        """
            .indent(8),
        run.out() + run.err());
  }

  /** All words, scattered over both halves of memory. A quarter of them fits a cell's output. */
  @ParameterizedTest
  @ValueSource(ints = {0, 040000, 0100000, 0140000})
  void geasmAssemblesADisassemblyToTheSameWords(int first) {
    int origin = first % Memory.WORDS;
    int[] words =
        IntStream.range(first, first + 040000).map(index -> index * 01235 & Word.MASK).toArray();
    byte[] tape = new Tape().at(origin, words).started();
    String source = new Operator(tape).call("disassemble").expect(0).out();

    Image image = new Image();
    new Loader("again", Tape.ofSource(source), image, new Diagnostics()).load();

    assertArrayEquals(
        words, IntStream.range(origin, origin + words.length).map(image.memory::read).toArray());
    assertEquals(OptionalInt.of(Tape.START), image.start());
  }

  @Test
  void namesEveryBlockWithAWrongChecksumAndRunsNothing() {
    byte[] tape = new Tape().blank(2).at(0100, HALT).at(0200, 5).at(0300, 6).started();
    tape[8]++;
    tape[25]++;

    Transcript run = new Operator(tape).run("--time");

    run.expect(
        1,
        "test.ab: error: block 1 at byte 2: checksum error: the block for address 00100 sums to"
            + " 000001",
        "test.ab: error: block 3 at byte 18: checksum error: the block for address 00300 sums to"
            + " 000400");
    assertEquals(2, run.err().lines().count());
  }

  @Test
  void namesOtherFaults() {
    byte[] whole = Tape.of(HALT);
    byte[] badStart = whole.clone();
    badStart[10]++;

    expectFault(new byte[0], "the tape is blank");
    expectFault(new byte[80], "the tape is blank");
    expectFault(Arrays.copyOf(whole, 7), "block 1 at byte 0: the tape ends within the block");
    expectFault(Arrays.copyOf(whole, 9), "block 2 at byte 8: the tape ends within the block");
    expectFault(badStart, "block 2 at byte 8: checksum error");
    expectFault(new Tape().at(077777, 1, 2).started(), "from address 077777 on go past 77777");
    expectFault(new Tape().at(0100, HALT).block(-17, 0).started(), "block 2", "count 177757");
    expectFault("\t.LOC 400\n".getBytes(StandardCharsets.UTF_8), "assemble it with geasm");
  }

  @Test
  void aTapeThatDoesNotStartNeedsAnAddress() {
    Operator unended = new Operator(new Tape().at(077777, HALT).bytes());
    Operator waiting = new Operator(new Tape().at(077777, HALT).block(1, 0100000).bytes());

    unended.run().expect(1, "no start block", "--start");
    waiting.run().expect(1, "says not to start", "--start");
    unended.run("--start", "77777", "--registers").expect(0, "PC=77777");
    waiting.run("--start", "77777", "--registers").expect(0, "PC=77777");
    assertTrue(waiting.call("disassemble").expect(0).out().endsWith(" .END\n"));
  }

  @Test
  void anotherProgramMayFollowOneThatDoesNotStart() {
    byte[] library = new Tape().at(050, 7).block(1, 0100000).bytes();
    byte[] joined = new Tape().at(050, 7).block(1, 0100000).at(0100, 020050, HALT).started();

    new Operator(joined).run("--registers").expect(0, "AC0=000007");
    Operator.of(020050, HALT)
        .with("lib", library)
        .run("lib", "--registers")
        .expect(0, "AC0=000007");
  }

  @Test
  void warnsOfWhatFollowsTheStart() {
    byte[] tape = new Tape().at(0100, HALT).block(1, 0100).blank(2).at(0100, 0).bytes();

    new Operator(tape).run().expect(0, "warning: what follows the start block, from byte 16");
  }

  @Test
  void noChangeOfOneFrameGoesUnnoticed() {
    byte[] whole = new Tape().at(Tape.START, new Random(5).ints(40).toArray()).started();
    Random random = new Random(54);
    for (int position = 0; position < whole.length; position++) {
      byte[] tape = whole.clone();
      tape[position] ^= (byte) (1 + random.nextInt(255));

      new Operator(tape).run().expect(1, "test.ab: error: block ");
    }
  }

  private static void expectFault(byte[] tape, String... fragments) {
    new Operator(tape).run().expect(1, fragments);
    assertEquals("", new Operator(tape).call("disassemble").expect(1, fragments).out());
  }
}
