package rechenwerk.geasm;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import rechenwerk.geasm.Syntax.EndElement;
import rechenwerk.geasm.Syntax.OperandList;

/**
 * The file that SAVE writes: a heading with the version, a line of words for each definition, and a
 * checksum. It does not depend on the character classes. {@code docs/geasm.md} describes it.
 */
final class SavedDefinitions {
  static final String HEADING = "GEASM definitions, version ";
  static final int VERSION = 1;

  /** Stands for a name or a parameter that was left out. */
  static final String NOTHING = "-";

  /** Starts a name, in a place where something else could stand too. */
  static final String NAME_MARK = ":";

  static final String SIGN_MARK = "'";
  static final String BLANK = "blank";
  static final String OR = "or";

  private SavedDefinitions() {}

  static List<String> write(Tables tables, Settings settings) {
    List<String> lines = new ArrayList<>();
    lines.add(HEADING + VERSION);
    for (Variable variable : Variable.values()) {
      lines.add(("set " + variable + " " + settings.text(variable)).strip());
    }
    tables.allSyntax().forEach(syntax -> lines.add(line(syntax)));
    tables.allTypes().forEach(type -> lines.add(line(type)));
    tables.allSymbols().forEach(symbol -> lines.add(line(symbol)));
    lines.add(trailer(lines));
    return lines;
  }

  /** The last line, which holds the CRC-32 of all before it. */
  static String trailer(List<String> lines) {
    CRC32 checksum = new CRC32();
    for (String line : lines) {
      checksum.update((line + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return "end " + checksum.getValue();
  }

  static String line(Syntax syntax) {
    List<String> words = new ArrayList<>();
    if (syntax instanceof EndElement element) {
      words.addAll(List.of("element", element.name(), element.code()));
      for (OptionalInt parameter : element.parameters()) {
        words.add(parameter.isPresent() ? Integer.toString(parameter.getAsInt()) : NOTHING);
      }
    } else {
      words.addAll(List.of("list", syntax.name()));
      for (List<Part> alternative : ((OperandList) syntax).alternatives()) {
        alternative.forEach(part -> words.add(word(part)));
        words.add(OR);
      }
      words.remove(words.size() - 1);
    }
    return String.join(" ", words);
  }

  static String line(Type type) {
    String list = marked(type.operands().map(Syntax::name).orElse(""));
    StringBuilder line = new StringBuilder("type " + type.name() + " " + list + " " + type.units());
    for (Type.Keyword keyword : type.keywords()) {
      line.append(' ').append(keyword.text()).append(' ').append(keyword.value());
    }
    return line.toString();
  }

  private static String line(Symbol symbol) {
    OptionalLong value = symbol.value();
    String number = value.isPresent() ? Long.toString(value.getAsLong()) : NOTHING;
    String type = marked(symbol.type().name());
    return String.join(" ", "symbol", symbol.name(), number, type, symbol.head().code());
  }

  private static String word(Part part) {
    if (part instanceof Part.Delimiter delimiter) {
      return delimiter.isBlank() ? BLANK : SIGN_MARK + delimiter.text();
    }
    return marked(part.text());
  }

  private static String marked(String name) {
    return name.isEmpty() ? NOTHING : NAME_MARK + name;
  }
}
