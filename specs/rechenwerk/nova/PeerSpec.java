package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;

/** Whole tapes, and the disassembler's text, here and in SIMH. */
class PeerSpec {
  private static final byte[] READER_TAPE = {1, 0, -128, 13, 10, 127, -1, 5};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"greeting", "alphabet", "copy", "sieve", "fibonacci", "sort"})
  void aTapeGivesTheSameOutputRegistersAndCount(String name)
      throws IOException, InterruptedException {
    Files.write(folder.resolve("test.ab"), Tape.assembled(name));
    Files.write(folder.resolve("in"), READER_TAPE);
    String peer =
        Simh.run(
            folder,
            """
            attach ptr in
            attach ptp out
            load test.ab
            deposit SR 3
            go 100
            examine AC0,AC1,AC2,AC3,41
            show time
            """);
    Operator operator = Operator.of(name).with("in", READER_TAPE);

    Transcript run =
        operator
            .run("--switches=3", "--reader=in", "--punch=out", "--registers", "--time", "--dump=41")
            .expect(0);

    // SIMH's own messages are buffered, so the teletype's text comes before them.
    assertEquals(find(peer.replace("\r", ""), "(?s)^(.*)\nNOVA simulator"), run.out());
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("out")), operator.files.written().get("out"));
    assertEquals(find(peer, "Time:\\s*(\\d+)"), find(run.err().replace(",", ""), "(\\d+) instr"));
    Simh.examined(peer)
        .forEach(
            (place, value) ->
                run.expect(0, place + (place.equals("41") ? "  " : "=") + Word.octal(value)));
  }

  /** SIMH's assembler lacks TRAP and the clock's name, and has another word for IORST. */
  @ParameterizedTest
  @ValueSource(ints = {0, 0500})
  void everyWordAssemblesFromItsDisassembly(int address) throws IOException, InterruptedException {
    int[] words =
        IntStream.rangeClosed(0, address == 0 ? 057777 : Word.MASK)
            .filter(word -> !Disassembler.text(address, word).matches("TRAP.*|IORST|.*RTC"))
            .toArray();
    String cell = Integer.toOctalString(address);
    StringBuilder script = new StringBuilder();
    for (int word : words) {
      String text = inSimhSpelling(Disassembler.text(address, word));
      script.append("deposit " + cell + " " + text + "\n");
      script.append("examine " + cell + "\n");
    }

    int[] assembled =
        Simh.run(folder, script.toString())
            .lines()
            .filter(line -> line.startsWith(cell + ":"))
            .mapToInt(line -> Integer.parseInt(line.substring(line.indexOf('\t') + 1), 8))
            .toArray();

    assertArrayEquals(words, assembled);
  }

  /** It wants an accumulator for NIO, and a point in place of index 1. */
  private static String inSimhSpelling(String text) {
    return text.replaceFirst("^(NIO.? )", "$10,")
        .replaceFirst("^((?:JMP|JSR|ISZ|DSZ) @?|(?:LDA|STA) .,@?)(-?[0-7]+),1$", "$1.+$2")
        .replace(".+-", ".-");
  }

  private static String find(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), text);
    return matcher.group(1);
  }
}
