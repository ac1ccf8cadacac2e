package rechenwerk.ps440;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks into TAS inserts, as far as the compiler must: the rest is the assembler's (I 2.9). */
final class Inserts {
  private static final Pattern QUOTED = Pattern.compile("(?s)''.*?''|'[^']*'|\"[^\"]*\"");
  private static final Pattern COMMENT = Pattern.compile("(?s)--.*?--");
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?:^|[,;=])\\s*+(ENDE|SEGM|STARR|STEND|EXTERN|EINGG)(?![A-Z0-9&])(?!\\s*[./=+])");

  private static final Pattern NAME = Pattern.compile("(?<![A-Z0-9&/])[A-Z&][A-Z0-9&]*+");

  private Inserts() {}

  static Unit.Insert unit(Statement.Insert insert, Checker checker) {
    String text = QUOTED.matcher(insert.text()).replaceAll("0");
    String units = COMMENT.matcher(text).replaceAll(",").toUpperCase(Locale.ROOT);
    Matcher forbidden = FORBIDDEN.matcher(units);
    if (forbidden.find()) {
      throw new Rejection(
          insert.position(),
          "a TAS insert cannot use " + forbidden.group(1) + ", which is the compiler's (I 2.9)");
    }
    for (String unit : units.split("[,;=(\\n]")) {
      // A unit starts with its mnemonic, unless it is an address constant.
      String operands = unit.strip().replaceFirst("^[A-Z0-9&]++(?![-+/])", "");
      for (Matcher name = NAME.matcher(operands); name.find(); ) {
        noteOperand(new Expression.Name(insert.position(), name.group()), checker);
      }
    }
    return new Unit.Insert(insert.position(), insert.text());
  }

  private static void noteOperand(Expression.Name name, Checker checker) {
    if (checker.expansions.isFormal(name)) {
      throw new Rejection(
          name.position(),
          "a TAS sequence is one symbol, so the macro's "
              + name.name()
              + " is not replaced in it;"
              + " pass it in a register, or use INSTRUCT");
    }
    checker.scope.noteInsertUse(name);
  }
}
