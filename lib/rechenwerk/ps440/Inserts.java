package rechenwerk.ps440;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks TAS inserts, as far as the compiler must: the rest is the assembler's (I 2.9). */
final class Inserts {
  private static final Pattern STRING_OR_COMMENT = Pattern.compile("(?s)''.*?''|\".*?\"|--.*?--");
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?:^|[,;=])\\s*+(ENDE|SEGM|STARR|STEND|EXTERN|EINGG)(?![A-Z0-9&])(?!\\s*[./=+])");

  private Inserts() {}

  static Unit.Insert unit(Statement.Insert insert) {
    String units = STRING_OR_COMMENT.matcher(insert.text()).replaceAll(",");
    Matcher forbidden = FORBIDDEN.matcher(units.toUpperCase(Locale.ROOT));
    if (forbidden.find()) {
      throw new Rejection(
          insert.position(),
          "a TAS insert cannot use " + forbidden.group(1) + ", which is the compiler's (I 2.9)");
    }
    return new Unit.Insert(insert.position(), insert.text());
  }
}
