package rechenwerk.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One part of a cell's result, as a page shows it.
 *
 * @param label the heading of a text, or the description of a picture
 * @param isPicture whether the text is SVG. Shown as an image, it can run no script.
 */
public record Panel(String label, String text, boolean isPicture) {
  private static final Pattern SVG_TITLE = Pattern.compile("<title>([^<>\"]*)</title>");

  static Panel of(WrittenFile file) {
    String text = file.text();
    if (!file.isText()) {
      return new Panel("File " + file.name() + ", in hexadecimal", text, false);
    }
    if (!file.name().endsWith(".svg")) {
      return new Panel("File " + file.name(), text, false);
    }
    Matcher title = SVG_TITLE.matcher(text);
    return new Panel(title.find() ? title.group(1) : file.name(), text, true);
  }
}
