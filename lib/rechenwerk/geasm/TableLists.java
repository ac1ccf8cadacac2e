package rechenwerk.geasm;

import java.util.SortedMap;
import java.util.TreeMap;

/** LISTG and LISTO (5.3.1): entries in alphabetical order, each written as its definition. */
final class TableLists {
  private TableLists() {}

  /** The syntax elements, then the types. */
  static String grammar(Tables tables, Settings settings) {
    SortedMap<String, String> elements = new TreeMap<>();
    for (Syntax syntax : tables.allSyntax()) {
      elements.put(syntax.name(), syntax.definition(settings));
    }
    SortedMap<String, String> types = new TreeMap<>();
    for (Type type : tables.allTypes()) {
      types.put(type.name(), definition(type, settings));
    }
    return list("SYNTAX", elements) + list("TYPES", types);
  }

  static String operationCodes(Tables tables, Settings settings) {
    SortedMap<String, String> codes = new TreeMap<>();
    for (Symbol symbol : tables.allSymbols()) {
      if (symbol.head().code().equals(StandardHead.OC.code())) {
        String value = settings.format(symbol.value().orElse(0));
        codes.put(symbol.name(), String.join(",", value, symbol.type().name(), "OC"));
      }
    }
    return list("OPCODES", codes);
  }

  private static String definition(Type type, Settings settings) {
    StringBuilder text = new StringBuilder("(");
    text.append(type.operands().map(Syntax::name).orElse(""));
    text.append(',').append(settings.format(type.units()));
    String lead = ",KEYW=";
    for (Type.Keyword keyword : type.keywords()) {
      text.append(lead).append(keyword.text()).append(',').append(settings.format(keyword.value()));
      lead = ",";
    }
    return text.append(')').toString();
  }

  private static String list(String heading, SortedMap<String, String> definitions) {
    StringBuilder text = new StringBuilder(heading).append('\n');
    definitions.forEach((name, right) -> text.append("  " + name + "=" + right + "\n"));
    return text.toString();
  }
}
