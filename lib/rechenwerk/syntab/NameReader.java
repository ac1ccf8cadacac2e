package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.syntab.CharacterClasses.Kind;

/** Reads the names of one list, and warns of those that FIND would not come to (5.1). */
final class NameReader {
  private static final Pattern ABBREVIATED = Pattern.compile("(.+)/[0-9]+");

  private final CharacterClasses classes;
  private final Diagnostics diagnostics;
  private final List<Name> names = new ArrayList<>();
  private final Map<String, Name> firstBySpelling = new HashMap<>();

  NameReader(CharacterClasses classes, Diagnostics diagnostics) {
    this.classes = classes;
    this.diagnostics = diagnostics;
  }

  List<Name> names() {
    return List.copyOf(names);
  }

  /** {@code NAME} or {@code NAME/n}. */
  Name addKeyed(Item item, int key) {
    return addAbbreviated(item, true, key);
  }

  /** {@code NAME=key} or {@code NAME/n=key}. */
  void addKeyword(Item item) {
    int sign = item.text().lastIndexOf('=');
    if (sign <= 0) {
      throw item.fault("expected a keyword with its key, such as ALLE/1=0, not " + item.quoted());
    }
    int key = item.part(sign + 1, item.text().length()).number("a key", 0, Name.LARGEST_KEY);
    addKeyed(item.part(0, sign), key);
  }

  /** {@code NAME} or {@code NAME/n}, and then a connector. */
  void addLabel(Item item) {
    int last = item.text().length() - 1;
    addAbbreviated(item.part(0, last), false, connector(item.part(last, last + 1)));
  }

  char connector(Item item) {
    char connector = item.folded().charAt(0);
    if (item.text().length() > 1 || classes.kindOf(connector) != Kind.CONNECTOR) {
      throw item.fault(
          "a label ends in a connector, one of "
              + Diagnostic.quote(classes.members(Kind.CONNECTOR)));
    }
    return connector;
  }

  /** Adds a name that was written at the item. */
  Name add(Item item, Name name) {
    Buffer buffer = new Buffer(classes);
    buffer.fill(name.text());
    if (buffer.endOfWord(0) != name.text().length()) {
      throw item.fault(
          Diagnostic.quote(name.text())
              + " is no name: one begins with a letter, and has no separator or connector");
    }
    if (name.text().length() > Name.LONGEST) {
      throw item.fault("a name has at most " + Name.LONGEST + " characters; shorten it");
    }
    if (name.abbreviation() > name.text().length()) {
      throw item.fault("the abbreviation is longer than the name");
    }
    warnIfHidden(item, name);
    names.add(name);
    return name;
  }

  private Name addAbbreviated(Item item, boolean keyed, int value) {
    Matcher abbreviated = ABBREVIATED.matcher(item.folded());
    if (!abbreviated.matches()) {
      return add(item, new Name(item.folded(), 0, keyed, value));
    }
    Item digits = item.part(abbreviated.end(1) + 1, item.text().length());
    int length =
        digits.number("an abbreviation, which has three bits,", 0, Name.LONGEST_ABBREVIATION);
    return add(item, new Name(abbreviated.group(1), length, keyed, value));
  }

  private void warnIfHidden(Item item, Name name) {
    String longest = "";
    Name hiding = name;
    for (String spelling : name.spellings()) {
      Name earlier = firstBySpelling.putIfAbsent(spelling, name);
      if (earlier != null && earlier.value() != name.value()) {
        longest = spelling;
        hiding = earlier;
      }
    }
    if (longest.equals(name.typed())) {
      diagnostics.add(
          item.warning(
              name.text()
                  + " is hidden: the earlier "
                  + hiding.text()
                  + " takes it; put it first, or lengthen that abbreviation"));
    } else if (!longest.isEmpty()) {
      diagnostics.add(
          item.warning(
              "the abbreviation "
                  + longest
                  + " of "
                  + name.text()
                  + " is hidden: it stands for the earlier "
                  + hiding.text()));
    }
  }
}
