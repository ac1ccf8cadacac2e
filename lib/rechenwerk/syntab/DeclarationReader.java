package rechenwerk.syntab;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Limits;
import rechenwerk.syntab.CharacterClasses.Kind;

/**
 * Reads {@code name TYPE [KEYWORD=key...] [after LABEL...] [max n] [at n] [default v] [locked]}.
 */
final class DeclarationReader {
  /** The largest MAXL. */
  static final int LONGEST_WORD = 255;

  /** The largest address in a parameter block. */
  static final int LAST_ADDRESS = 4095;

  private enum Clause {
    AFTER,
    MAX,
    AT,
    DEFAULT,
    LOCKED;

    static Optional<Clause> named(Item item) {
      return Stream.of(values()).filter(clause -> item.is(clause.name())).findFirst();
    }
  }

  private final Items items;
  private final CharacterClasses classes;
  private final NameReader keywords;
  private final NameReader labels;
  private final Set<Clause> seen = EnumSet.noneOf(Clause.class);
  private ValueType type;
  private OptionalInt standard = OptionalInt.empty();
  private int position;
  private int length = Name.LONGEST;

  DeclarationReader(Items items, CharacterClasses classes, Diagnostics diagnostics) {
    this.items = items;
    this.classes = classes;
    this.keywords = new NameReader(classes, diagnostics);
    this.labels = new NameReader(classes, diagnostics);
  }

  static Optional<ValueType> typeNamed(Item item) {
    return Stream.of(ValueType.values()).filter(type -> item.is(type.name())).findFirst();
  }

  /** Without {@code at}, the operand goes to the given address. */
  Declaration read(int following) {
    Item name = items.take("an operand's name");
    if (!SyntaxParser.NAME.matcher(name.text()).matches()) {
      throw name.fault("an operand's name has letters, digits, - and _, and begins with a letter");
    }
    position = following;
    type = readType();
    Optional<Item> preset = Optional.empty();
    while (items.hasMore()) {
      Item item = items.take("a clause");
      if (item.is(Clause.DEFAULT.name())) {
        preset = Optional.of(items.take("a default"));
      }
      readClause(item);
    }
    preset.ifPresent(this::readDefault);
    if (type == ValueType.KENNWORT && keywords.names().isEmpty()) {
      throw name.fault("a KENNWORT needs its keywords with their keys, such as ALLE/1=0");
    }
    if (position > LAST_ADDRESS) {
      throw name.fault(
          "the parameter block is past the limit of " + Limits.format(LAST_ADDRESS + 1) + " words");
    }
    int extent = type == ValueType.WORT ? length : position + 1;
    Operand operand =
        new Operand(
            name.text(), type, standard, position, extent, keywords.names(), labels.names());
    return new Declaration(name, operand, seen.contains(Clause.LOCKED));
  }

  private ValueType readType() {
    String wanted = "a type: ZAHL, WORT, ZFOLGE or KENNWORT";
    Item item = items.take(wanted);
    ValueType named =
        typeNamed(item)
            .orElseThrow(() -> item.fault("expected " + wanted + ", not " + item.quoted()));
    if (named == ValueType.ZFOLGE && classes.members(Kind.DELIMITER).isEmpty()) {
      throw item.fault("a ZFOLGE needs delimiters, and this language has none");
    }
    return named;
  }

  private void readClause(Item item) {
    Optional<Clause> clause = Clause.named(item);
    if (clause.isEmpty()) {
      readKeyword(item);
      return;
    }
    if (!seen.add(clause.get())) {
      throw item.fault(item.quoted() + " is given twice");
    }
    if (clause.get() == Clause.AFTER) {
      readLabels();
    } else if (clause.get() == Clause.AT) {
      position = items.number("an address", 0, LAST_ADDRESS);
    } else if (clause.get() == Clause.MAX) {
      if (type != ValueType.WORT) {
        throw item.fault("only a WORT has a greatest length");
      }
      length = items.number("a length", 1, LONGEST_WORD);
    }
  }

  private void readKeyword(Item item) {
    if (type != ValueType.KENNWORT) {
      throw item.fault("expected after, max, at, default or locked, not " + item.quoted());
    }
    keywords.addKeyword(item);
  }

  private void readLabels() {
    do {
      labels.addLabel(items.take("a label, such as VON/1:"));
    } while (items.hasMore() && Clause.named(items.peek()).isEmpty() && !isKeyword(items.peek()));
  }

  private boolean isKeyword(Item item) {
    return type == ValueType.KENNWORT && item.folded().matches(".+=[0-9]+");
  }

  private void readDefault(Item item) {
    Optional<Name> keyword =
        keywords.names().stream().filter(name -> name.text().equals(item.folded())).findFirst();
    String meaning =
        type == ValueType.KENNWORT
            ? "a default that is none of the keywords in full"
            : "a default, which is one word of the table,";
    standard =
        OptionalInt.of(
            keyword
                .map(Name::value)
                .orElseGet(() -> item.number(meaning, Short.MIN_VALUE, Buffer.LARGEST_NUMBER)));
  }
}
