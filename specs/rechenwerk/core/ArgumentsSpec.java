package rechenwerk.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option parser. */
class ArgumentsSpec {
  private static final Option<Boolean> LOUD = Option.flag("--loud", "");
  private static final Option<String> OUTPUT = Option.file("-o", "");
  private static final Usage USAGE =
      new Usage(
          "tool",
          "",
          List.of(
              new Command(
                  "run",
                  "",
                  new Command.Operands("FILE...", 1, 3, ""),
                  List.of(LOUD, OUTPUT),
                  "")));

  @Test
  void mixesOptionsAndOperands() {
    Arguments arguments = parse("run a --max-steps=1,000 -o x - --encoding UTF8 -o y -- --loud");

    assertEquals(List.of("a", "-", "--loud"), arguments.operands());
    assertEquals(Optional.of(1_000L), arguments.get(Option.MAX_STEPS));
    assertEquals(Optional.of(Encoding.UTF_8), arguments.get(Option.ENCODING));
    assertEquals(List.of("x", "y"), arguments.all(OUTPUT));
    assertEquals(Optional.of("y"), arguments.get(OUTPUT));
    assertFalse(arguments.has(LOUD));
  }

  @ParameterizedTest
  @CsvSource({"utf-16le", "utf16le", "UTF-16-LE"})
  void aHyphenBesideADigitIsOptional(String spelling) {
    Arguments arguments = parse("run a --encoding " + spelling);

    assertEquals(Optional.of(Encoding.UTF_16LE), arguments.get(Option.ENCODING));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          walk a                  | unknown command 'walk'; there are run
          run                     | missing FILE...
          run a b c d             | unexpected argument 'd'
          run a --quiet           | unknown option '--quiet'; there are --loud, -o,
          run a --loud=yes        | --loud takes no value
          run a -o                | -o needs a value: FILE
          run a -o --loud         | -o needs a value: FILE
          run a --max-steps 0     | --max-steps takes a whole number from 1
          run a --max-steps -5    | --max-steps takes a whole number from 1
          run a --encoding ebcdic | --encoding takes one of auto, utf-8,
          run a --encoding au-to  | --encoding takes one of auto, utf-8,
          """)
  void saysWhatIsWrong(String line, String expected) {
    String message = assertThrows(UsageException.class, () -> parse(line)).getMessage();
    assertTrue(message.startsWith(expected), message);
  }

  private static Arguments parse(String line) {
    return Arguments.parse(USAGE, List.of(line.split(" ")));
  }
}
