package rechenwerk.tr440;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The character code ZC1 (page 19). The backslash and the tabulator come from the later table in
 * appendix 3 of the PS440 report.
 */
public final class Zentralcode {
  /** NUL, which fills a word and is not printed. */
  public static final int NIL = 0;

  /** NL. */
  public static final int NEW_LINE = 21;

  /** TE, which ends a text. */
  public static final int END_OF_TEXT = 37;

  /** SP. */
  public static final int SPACE = 175;

  /** Characters with consecutive octads. */
  private record Run(int firstOctad, String characters) {}

  /** Where an octad has two characters, it is read as the first. */
  private static final List<Run> RUNS =
      List.of(
          new Run(NEW_LINE, "\n\r\f\013"),
          new Run(43, "\t"),
          new Run(96, "\"'´`"),
          new Run(101, "^°~"),
          new Run(107, "\\‘’_¯%§#$¢"),
          new Run(118, "@&*"),
          new Run(124, "¤"),
          new Run(127, "π∧∨¬"),
          new Run(134, "↑"),
          new Run(139, "|"),
          new Run(141, "⏨"),
          new Run(144, "+-"),
          new Run(147, "/"),
          new Run(151, "=≠"),
          new Run(155, "<>≤≥"),
          new Run(157, "≦≧"),
          new Run(160, "()[]{}⟨⟩"),
          new Run(169, ".,:;!? 0123456789"),
          new Run(192, "ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜ"),
          new Run(224, "abcdefghijklmnopqrstuvwxyzäöüß"));

  private static final Map<Integer, Integer> OCTADS = new HashMap<>();
  private static final Map<Integer, Integer> CHARACTERS = new HashMap<>();

  static {
    for (Run run : RUNS) {
      for (int place = 0; place < run.characters.length(); place++) {
        int character = run.characters.charAt(place);
        OCTADS.put(character, run.firstOctad + place);
        CHARACTERS.putIfAbsent(run.firstOctad + place, character);
      }
    }
  }

  private Zentralcode() {}

  /** The octad for a Unicode code point, if the code has that character. */
  public static OptionalInt octad(int codePoint) {
    return lookUp(OCTADS, codePoint);
  }

  /** The Unicode code point for an octad, unless it is unassigned or a control without one. */
  public static OptionalInt codePoint(int octad) {
    return lookUp(CHARACTERS, octad);
  }

  private static OptionalInt lookUp(Map<Integer, Integer> table, int key) {
    Integer found = table.get(key);
    return found == null ? OptionalInt.empty() : OptionalInt.of(found);
  }
}
