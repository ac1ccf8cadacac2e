package rechenwerk.ps440;

import java.util.regex.Pattern;
import rechenwerk.core.Columns;

/** Makes the compiler's own names: an ampersand and five hexadecimal digits (I 3.2.8). */
final class FreshNames {
  private static final Pattern FORM = Pattern.compile("&[0-9A-F]{5}");
  private static final int DIGITS = 5;

  private int count;

  static boolean isReserved(String name) {
    return FORM.matcher(name).matches();
  }

  String next() {
    count++;
    return "&" + Columns.hexadecimal(count, DIGITS);
  }

  Label nextLabel() {
    return new Label(next(), Label.Reach.INTERNAL);
  }
}
