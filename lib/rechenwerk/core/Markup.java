package rechenwerk.core;

/** Keeps text from becoming markup in SVG, HTML and XML. */
public final class Markup {
  private Markup() {}

  /** The text, safe as content or in double quotes. A character that XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (char character : text.toCharArray()) {
      switch (character) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\t', '\n' -> safe.append(character);
        default -> safe.append(character < ' ' || character > '\ufffd' ? '\ufffd' : character);
      }
    }
    return safe.toString();
  }
}
