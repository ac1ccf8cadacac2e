package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.Columns;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;

/** The standard protocol of a compilation (appendix 2, 1). */
final class Listing {
  private static final int NUMBER_STEP = 10;
  private static final int NUMBER_DIGITS = 6;

  /** What a line holds besides plain program text. */
  enum Flag {
    COMMENT('C'),
    TAS_SEQUENCE('T'),
    STRING('S');

    private final char letter;

    Flag(char letter) {
      this.letter = letter;
    }
  }

  private final List<SourceLine> lines;
  private final Map<Integer, Flag> flags = new HashMap<>();
  private final List<Scratch.Need> needs = new ArrayList<>();

  Listing(List<SourceLine> lines) {
    this.lines = lines;
  }

  /** Flags the lines of a comment, TAS sequence or string. A line keeps its first flag. */
  void flag(Position from, Position to, Flag flag) {
    for (int row = from.row(); row <= to.row(); row++) {
      flags.putIfAbsent(row, flag);
    }
  }

  /** Adds how many words of &amp;HILF&amp; some segments need (I 7.3). */
  void noteNeeds(List<Scratch.Need> more) {
    needs.addAll(more);
  }

  void print(TextOutput output) {
    for (int row = 0; row < lines.size(); row++) {
      String number = Columns.decimal((row + 1) * NUMBER_STEP, NUMBER_DIGITS);
      char flag = flags.containsKey(row) ? flags.get(row).letter : ' ';
      output.println((number + flag + " " + lines.get(row).text()).stripTrailing());
    }
    for (Scratch.Need need : needs) {
      output.println("SEGMENT " + need.segment() + ": " + need.words() + " GW IN &HILF&");
    }
  }
}
