package rechenwerk.nova;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;

/** Standard input and output as the keys and the paper of a teletype, which knows 7-bit ASCII. */
final class Teletype {
  private static final int ASCII = 0177;
  private static final int RUBOUT = 0177;

  private final LineReader input;
  private final TextOutput output;
  private final Diagnostics diagnostics;
  private final Set<Integer> substituted = new HashSet<>();
  private boolean withinLine;
  private int column;

  /** Carriage returns that a line feed may still follow. Those that none follows end lines. */
  private long openReturns;

  /** Whether a line feed has just ended a line alone, so that a return belongs to it. */
  private boolean openFeed;

  Teletype(Invocation invocation) {
    this.input = invocation.open(Invocation.STANDARD_STREAM);
    this.output = invocation.output();
    this.diagnostics = invocation.diagnostics();
  }

  /** The next key. Every line ends with a carriage return. */
  OptionalInt nextKey() {
    if (!withinLine) {
      finish();
      column = 0;
      if (!input.next()) {
        return OptionalInt.empty();
      }
    }
    withinLine = column < input.length();
    return OptionalInt.of(withinLine ? keyFor(input.codePoints()[column++]) : '\r');
  }

  /** Prints a character without its parity bit. A null or a rubout moves nothing. */
  void print(int code) {
    int character = code & ASCII;
    switch (character) {
      case 0, RUBOUT -> {}
      case '\r' -> {
        openReturns += openFeed ? 0 : 1;
        openFeed = false;
      }
      case '\n' -> {
        openFeed = openReturns == 0;
        openReturns = 0;
        output.println();
      }
      default -> {
        finish();
        output.print(new byte[] {(byte) character});
      }
    }
  }

  /** Ends the lines that have had only a carriage return. */
  void finish() {
    for (; openReturns > 0; openReturns--) {
      output.println();
    }
    openFeed = false;
  }

  private int keyFor(int character) {
    if (character <= ASCII) {
      return character;
    }
    if (Character.isSpaceChar(character)) {
      return ' ';
    }
    if (substituted.add(character)) {
      SourceLine line = input.line();
      String quoted = Diagnostic.quote(Character.toString(character));
      diagnostics.add(line.warning(column, "a teletype has no " + quoted + "; '?' is typed"));
    }
    return '?';
  }
}
