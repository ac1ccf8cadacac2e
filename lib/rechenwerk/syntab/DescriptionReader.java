package rechenwerk.syntab;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.syntab.CharacterClasses.Kind;

/** Reads the OPB, KWT and BEZ lines of 5.2, as the elements that refer to them say. */
final class DescriptionReader {
  private static final Pattern HEAD = Pattern.compile("([0-9]{1,2})/([0-7])/([01])");
  private static final int PREFIX_LENGTH = "OPB_".length();

  private final CharacterClasses classes;
  private final Diagnostics diagnostics;
  private final Map<String, List<Item>> lines = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, Operand> operands = new LinkedHashMap<>();

  DescriptionReader(CharacterClasses classes, Diagnostics diagnostics) {
    this.classes = classes;
    this.diagnostics = diagnostics;
  }

  void add(Item label, List<Item> fields) {
    lines.put(label.folded(), Stream.concat(Stream.of(label), fields.stream()).toList());
  }

  /** The operand that an element of the given TYP refers to. */
  Operand operand(Item reference, int elementType) {
    Operand operand =
        operands.computeIfAbsent(reference.folded(), label -> read(reference, elementType));
    if (OperandTable.typeOf(operand) != elementType) {
      throw reference.fault("an element of another type uses this description too");
    }
    return operand;
  }

  List<Operand> operands() {
    return List.copyOf(operands.values());
  }

  void warnOfUnused() {
    lines.forEach(
        (label, line) -> {
          if (!used.contains(label)) {
            diagnostics.add(line.get(0).warning("nothing refers to this line"));
          }
        });
  }

  private Operand read(Item reference, int elementType) {
    Items fields = line(reference, "OPB");
    int standard = fields.number("STW", Short.MIN_VALUE, Buffer.LARGEST_NUMBER);
    int position = fields.number("the address", 0, DeclarationReader.LAST_ADDRESS);
    Item second =
        elementType == ValueType.ZAHL.code() ? reference : fields.take("MAXL, POSB or KWTAB");
    boolean extended = elementType == OperandTable.EXTENDED;
    List<Name> labels = extended ? names(fields.take("BEZTAB"), "BEZ") : List.of();
    ValueType type =
        ValueType.ofCode(
            extended ? fields.number("OPTYP", 1, ValueType.values().length) : elementType);
    fields.requireEnd();
    if (extended && labels.isEmpty()) {
      throw reference.fault("an extended operand needs a label in its BEZ_ line");
    }
    return new Operand(
        nameOf(reference),
        type,
        standard == Operand.NO_DEFAULT ? OptionalInt.empty() : OptionalInt.of(standard),
        position,
        extent(type, second, position),
        type == ValueType.KENNWORT ? names(second, "KWT") : List.of(),
        labels);
  }

  /** {@code OPB_file} names its operand {@code file}; {@code OPB_8} is its own name. */
  private static String nameOf(Item label) {
    String suffix = label.text().substring(PREFIX_LENGTH);
    return SyntaxParser.NAME.matcher(suffix).matches() ? suffix : label.folded();
  }

  private int extent(ValueType type, Item field, int position) {
    if (type == ValueType.WORT) {
      return field.number("MAXL", 1, DeclarationReader.LONGEST_WORD);
    }
    if (type != ValueType.ZFOLGE) {
      return 0;
    }
    int closing = field.number("POSB", 0, DeclarationReader.LAST_ADDRESS + 1);
    if (closing == position || classes.members(Kind.DELIMITER).isEmpty()) {
      throw field.fault("a ZFOLGE needs two different addresses, and a language with delimiters");
    }
    return closing;
  }

  private List<Name> names(Item reference, String prefix) {
    Items fields = line(reference, prefix);
    NameReader names = new NameReader(classes, diagnostics);
    String wanted = "GESL/ABKL/B, or the 0 that ends the list";
    for (Item head = fields.take(wanted); !head.folded().equals("0"); head = fields.take(wanted)) {
      names.add(head, name(head, fields, prefix.equals("KWT"), names));
    }
    fields.requireEnd();
    return names.names();
  }

  private static Name name(Item head, Items fields, boolean keyed, NameReader names) {
    Matcher parts = HEAD.matcher(head.folded());
    if (!parts.matches() || parts.group(3).equals("1") != keyed) {
      throw head.fault(
          "expected GESL/ABKL/B, such as 4/1/" + (keyed ? 1 : 0) + ", not " + head.quoted());
    }
    int value =
        keyed
            ? fields.number("a key", 0, Name.LARGEST_KEY)
            : names.connector(fields.take("a connector"));
    int length = Integer.parseInt(parts.group(1));
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(fields.take("the name's " + length + " characters").folded());
    }
    if (text.length() != length) {
      throw head.fault(
          "GESL is "
              + length
              + ", but the name "
              + Diagnostic.quote(text.toString())
              + " is longer");
    }
    return new Name(text.toString(), Integer.parseInt(parts.group(2)), keyed, value);
  }

  private Items line(Item reference, String prefix) {
    if (!reference.folded().startsWith(prefix) || !lines.containsKey(reference.folded())) {
      throw reference.fault(
          "expected the name of a line that begins with "
              + prefix
              + "_, not "
              + reference.quoted());
    }
    used.add(reference.folded());
    Items fields = new Items(lines.get(reference.folded()));
    fields.take("its label");
    return fields;
  }
}
