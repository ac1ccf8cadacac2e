package rechenwerk.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The colours of the style sheet have the contrast that level AA of WCAG 2 asks for. */
class ContrastSpec {
  private static final double FOR_TEXT = 4.5;
  private static final double FOR_CONTROLS = 3;
  private static final String STYLE = ReadingFiles.styleSheet();
  private static final List<String> BACKGROUNDS =
      List.of("paper", "margin", "source", "output", "erratum");

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void allTextCanBeReadOnEveryBackground(String theme) {
    List<String> weak = new ArrayList<>(weakPairs(theme, "ink", List.of("found"), FOR_TEXT));
    for (String text : variablesIn("(?<![-\\w])color: var\\(--(\\w+)\\)")) {
      weak.addAll(weakPairs(theme, text, BACKGROUNDS, FOR_TEXT));
    }
    weak.addAll(weakPairs(theme, "edge", BACKGROUNDS, FOR_CONTROLS));
    assertEquals(List.of(), weak);
  }

  @Test
  void noColourEscapesTheCheck() {
    Set<String> others = variablesIn("background: var\\(--(\\w+)\\)");
    others.removeAll(BACKGROUNDS);
    assertEquals(Set.of("drawing", "found"), others);
    assertEquals(Set.of(), variablesIn("(?:(?<![-\\w])color|background): (#\\w+)"));
  }

  @Test
  void theFormulaGivesTheKnownRatios() {
    assertEquals(21, contrast("000000", "ffffff"), 0.001);
    assertEquals(4.54, contrast("ffffff", "767676"), 0.005);
    assertEquals(4.00, contrast("ff0000", "ffffff"), 0.005);
  }

  private static List<String> weakPairs(
      String theme, String front, List<String> backgrounds, double least) {
    Map<String, String> colours = new HashMap<>();
    Pattern.compile("--(\\w+): light-dark\\(#(\\w{6}), #(\\w{6})\\)")
        .matcher(STYLE)
        .results()
        .forEach(pair -> colours.put(pair.group(1), pair.group(theme.equals("light") ? 2 : 3)));
    return backgrounds.stream()
        .filter(back -> contrast(colours.get(front), colours.get(back)) < least)
        .map(back -> front + " on " + back)
        .toList();
  }

  private static Set<String> variablesIn(String declaration) {
    Set<String> names = new TreeSet<>();
    Pattern.compile(declaration).matcher(STYLE).results().forEach(use -> names.add(use.group(1)));
    return names;
  }

  private static double contrast(String one, String other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(String colour) {
    byte[] rgb = HexFormat.of().parseHex(colour);
    return 0.2126 * linear(rgb[0]) + 0.7152 * linear(rgb[1]) + 0.0722 * linear(rgb[2]);
  }

  private static double linear(byte channel) {
    double share = Byte.toUnsignedInt(channel) / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
