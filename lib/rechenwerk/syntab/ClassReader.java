package rechenwerk.syntab;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.core.SourceText;
import rechenwerk.syntab.CharacterClasses.Kind;

/** Reads the lines that assign characters to the sets of 3.2. */
final class ClassReader {
  /** A set that a definition may choose, with its members in the examples of 3.4. */
  enum Directive {
    LETTERS(Kind.LETTER, ""),
    SEPARATORS(Kind.SEPARATOR, ",;"),
    DELIMITERS(Kind.DELIMITER, "/*+"),
    CONNECTORS(Kind.CONNECTOR, ":=");

    private final Kind kind;
    private final String standard;

    Directive(Kind kind, String standard) {
      this.kind = kind;
      this.standard = standard;
    }

    static Optional<Directive> named(Item item) {
      return Stream.of(values()).filter(directive -> item.is(directive.name())).findFirst();
    }
  }

  private final Map<Character, Kind> assigned = new HashMap<>();
  private final Set<Directive> seen = EnumSet.noneOf(Directive.class);

  void read(Directive directive, List<Item> items) {
    seen.add(directive);
    for (Item item : withoutComment(items)) {
      for (int index = 0; index < item.text().length(); index++) {
        assign(item.part(index, index + 1), directive.kind);
      }
    }
  }

  /** A set that no line has named keeps those of the report's members that are still free. */
  CharacterClasses classes() {
    Map<Character, Kind> all = new HashMap<>(assigned);
    for (Directive directive : Directive.values()) {
      if (!seen.contains(directive)) {
        directive
            .standard
            .chars()
            .forEach(member -> all.putIfAbsent((char) member, directive.kind));
      }
    }
    return new CharacterClasses(all);
  }

  /** A # may be a member, so it begins a comment only if it is the last before a letter. */
  private static List<Item> withoutComment(List<Item> items) {
    int comment = items.size();
    for (int index = 0; index < items.size(); index++) {
      Item item = items.get(index);
      if (item.text().startsWith("#")) {
        comment = index;
      }
      if (item.folded().chars().anyMatch(ClassReader::isFixedLetter)) {
        return items.subList(0, comment);
      }
    }
    return items;
  }

  private static boolean isFixedLetter(int character) {
    return CharacterClasses.fixedKind((char) character) == Kind.LETTER;
  }

  private void assign(Item item, Kind kind) {
    char character = item.folded().charAt(0);
    Kind before = assigned.getOrDefault(character, CharacterClasses.fixedKind(character));
    if (before == Kind.FOREIGN) {
      throw item.fault(
          SourceText.typographicQuoteAdvice(character)
              .orElse("this character does not fit a byte of the tables; use one of Latin-1"));
    }
    boolean digitAsLetter = before == Kind.DIGIT && kind == Kind.LETTER;
    if (before != Kind.OTHER && before != kind && !digitAsLetter) {
      String set = before.name().toLowerCase(Locale.ROOT);
      throw item.fault(item.quoted() + " is a " + set + " already; the sets must be disjoint");
    }
    assigned.put(character, kind);
  }
}
