package rechenwerk.geasm;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import rechenwerk.core.Encoding;
import rechenwerk.core.LineReader;
import rechenwerk.core.Resources;
import rechenwerk.core.SourceText;

/** The machine descriptions that are shipped, as text in {@code machines/}. */
enum Machine {
  NONE,
  NOVA,
  PDP15_CHANNEL,
  I8080;

  String description() {
    return this == NONE ? "" : Resources.text("geasm/machines/" + fileName());
  }

  Deck.Source source() {
    byte[] bytes = description().getBytes(StandardCharsets.UTF_8);
    LineReader reader = new LineReader(fileName(), new ByteArrayInputStream(bytes), Encoding.UTF_8);
    return new Deck.Source("", SourceText.read(reader).lines(), "", false);
  }

  private String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".geasm";
  }
}
