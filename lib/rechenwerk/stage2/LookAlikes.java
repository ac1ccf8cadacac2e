package rechenwerk.stage2;

import java.util.Map;
import java.util.Optional;

/**
 * Characters that look like others on a screen. Every character counts in STAGE 2, so they are not
 * replaced, but a line that fails to match only because of them earns a warning.
 */
final class LookAlikes {
  private static final int NO_BREAK_SPACE = 0xA0;

  /** For each combining accent, pairs of a letter and that letter with the accent. */
  private static final Map<Integer, String> ACCENTED =
      Map.of(
          0x300, "AÀEÈIÌOÒUÙaàeèiìoòuù",
          0x301, "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyý",
          0x302, "AÂEÊIÎOÔUÛaâeêiîoôuû",
          0x303, "AÃNÑOÕaãnñoõ",
          0x308, "AÄEËIÏOÖUÜaäeëiïoöuüyÿ",
          0x30A, "AÅaå",
          0x327, "CÇcç");

  private LookAlikes() {}

  /** The line as its author probably saw it, if that is different from what it is. */
  static Optional<Text> asSeen(Text line) {
    if (line.isAscii()) {
      return Optional.empty();
    }
    StringBuilder seen = new StringBuilder();
    for (int index = 0; index < line.length(); index++) {
      int character = line.at(index);
      String pairs = ACCENTED.getOrDefault(character, "");
      int letter = index > 0 && line.at(index - 1) < 0x80 ? pairs.indexOf(line.at(index - 1)) : -1;
      if (letter >= 0) {
        seen.setCharAt(seen.length() - 1, pairs.charAt(letter + 1));
      } else {
        seen.appendCodePoint(character == NO_BREAK_SPACE ? ' ' : character);
      }
    }
    return Optional.of(Text.of(seen.toString())).filter(text -> !text.sameAs(line));
  }
}
