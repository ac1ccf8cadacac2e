package rechenwerk.book.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The DejaVu fonts, which Maven delivers in a jar, and the characters that they have. */
public final class Fonts {
  static final String LICENCE = "LICENSE";

  /** The theme falls back on these two, and an EPUB holds them. */
  static final List<String> FALLBACKS = List.of("DejaVuSans.ttf", "DejaVuSansMono.ttf");

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  private final BitSet covered = new BitSet();

  /** Reads which characters the fonts have. */
  public Fonts() {
    FALLBACKS.forEach(font -> covered.or(CharacterMap.of(bytes(font))));
  }

  /** The folder of the fonts, as JRuby names it. */
  public static String folder() {
    return "uri:classloader:" + FOLDER;
  }

  /** The characters of a text that no font can print, each once. Control characters need none. */
  public IntStream missingIn(String text) {
    return text.codePoints()
        .filter(character -> !covered.get(character) && !Character.isISOControl(character))
        .distinct();
  }

  static byte[] bytes(String name) {
    try (InputStream stream = Fonts.class.getResourceAsStream(FOLDER + name)) {
      return Objects.requireNonNull(stream, name).readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
