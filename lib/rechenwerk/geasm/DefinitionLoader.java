package rechenwerk.geasm;

import static rechenwerk.geasm.SavedDefinitions.HEADING;
import static rechenwerk.geasm.SavedDefinitions.NAME_MARK;
import static rechenwerk.geasm.SavedDefinitions.NOTHING;
import static rechenwerk.geasm.SavedDefinitions.VERSION;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import rechenwerk.core.Location;
import rechenwerk.geasm.Syntax.EndElement;
import rechenwerk.geasm.Syntax.OperandList;

/**
 * GETDF: adds {@link SavedDefinitions} to the tables, and sets the system variables. A definition
 * that is there already must be the same.
 */
final class DefinitionLoader {
  private final Pass pass;
  private final String file;
  private final int column;
  private final Map<Variable, String> variables = new EnumMap<>(Variable.class);

  /** What is left of the line that is being read, and its number. */
  private Deque<String> words;

  private int lineNumber;

  DefinitionLoader(Pass pass, String file, int column) {
    this.pass = pass;
    this.file = file;
    this.column = column;
  }

  void load(List<String> text) {
    List<String> lines = text.stream().map(String::strip).filter(each -> !each.isEmpty()).toList();
    checkHeading(lines.isEmpty() ? "" : lines.get(0));
    int last = lines.size() - 1;
    if (!lines.get(last).equals(SavedDefinitions.trailer(lines.subList(0, last)))) {
      throw refusal("is damaged: its checksum is wrong or missing; save the definitions again");
    }
    for (lineNumber = 2; lineNumber <= last; lineNumber++) {
      words = new ArrayDeque<>(List.of(lines.get(lineNumber - 1).split(" +")));
      try {
        define();
      } catch (NumberFormatException notNumber) {
        throw damaged();
      }
    }
    pass.change(pass.settings().with(variables, column));
  }

  private void checkHeading(String heading) {
    if (!heading.matches(HEADING + "[1-9][0-9]*")) {
      throw refusal("was not written by SAVE; a file of cards is read with COPY");
    }
    String version = heading.substring(HEADING.length());
    if (!version.equals(Integer.toString(VERSION))) {
      throw refusal(
          "has version " + version + ", and this GEASM reads " + VERSION + "; use a newer one");
    }
  }

  private void define() {
    String kind = next();
    String name = next();
    switch (kind) {
      case "set" -> set(Variable.named(name).orElseThrow(this::damaged));
      case "element" -> add(endElement(name));
      case "list" -> add(operandList(name));
      case "type" -> add(type(name));
      case "symbol" -> pass.symbols().define(symbol(name), column);
      default -> throw damaged();
    }
    if (!words.isEmpty()) {
      throw damaged();
    }
  }

  private void set(Variable variable) {
    String value = words.isEmpty() ? "" : next();
    boolean numeric = variable.form() == Variable.Form.NUMBER;
    variables.put(variable, numeric ? Long.toString(Long.parseLong(value)) : value);
  }

  private EndElement endElement(String name) {
    Token code = token(next());
    List<OptionalInt> parameters = new ArrayList<>();
    while (parameters.size() < EndElement.PARAMETERS) {
      String word = next();
      parameters.add(
          word.equals(NOTHING) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(word)));
    }
    return new EndElement(name, code.text(), pass.functions().end(code), parameters);
  }

  private OperandList operandList(String name) {
    List<List<Part>> alternatives = new ArrayList<>();
    do {
      List<Part> parts = new ArrayList<>();
      do {
        parts.add(part(name, next()));
      } while (!words.isEmpty() && !words.peek().equals(SavedDefinitions.OR));
      if (parts.get(0) instanceof Part.Delimiter first && first.isBlank()) {
        throw damaged();
      }
      alternatives.add(parts);
    } while (words.poll() != null);
    return OperandList.of(name, alternatives);
  }

  private Part part(String list, String word) {
    if (word.equals(SavedDefinitions.BLANK)) {
      return new Part.Delimiter(' ');
    }
    if (word.startsWith(SavedDefinitions.SIGN_MARK) && word.length() > 1) {
      return new Part.Delimiter(word.codePointAt(1));
    }
    Token name = name(word).orElseThrow(this::damaged);
    return name.text().equals(list)
        ? new Part.Recursion(list)
        : new Part.Element(pass.tables().requireSyntax(name));
  }

  private Type type(String name) {
    Optional<Syntax> operands = name(next()).map(pass.tables()::requireSyntax);
    int units = TypeDefinition.checkedLength(Long.parseLong(next()), Settings.presets(), column);
    List<Type.Keyword> keywords = new ArrayList<>();
    while (!words.isEmpty()) {
      keywords.add(new Type.Keyword(next(), Long.parseLong(next())));
    }
    return new Type(name, operands, units, keywords);
  }

  private Symbol symbol(String name) {
    String word = next();
    OptionalLong value =
        word.equals(NOTHING) ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(word));
    Type type = name(next()).map(pass.tables()::requireType).orElse(Type.PLAIN);
    Head head = pass.functions().head(token(next()));
    return new Symbol(name, value, type, head, Location.of(file, lineNumber));
  }

  private void add(Syntax syntax) {
    Optional<String> present = pass.tables().syntax(syntax.name()).map(SavedDefinitions::line);
    if (!present.equals(Optional.of(SavedDefinitions.line(syntax)))) {
      pass.tables().add(syntax, column);
    }
  }

  private void add(Type type) {
    Optional<String> present = pass.tables().type(type.name()).map(SavedDefinitions::line);
    if (!present.equals(Optional.of(SavedDefinitions.line(type)))) {
      pass.tables().add(type, column);
    }
  }

  private Optional<Token> name(String word) {
    if (word.equals(NOTHING)) {
      return Optional.empty();
    }
    if (!word.startsWith(NAME_MARK)) {
      throw damaged();
    }
    return Optional.of(token(word.substring(NAME_MARK.length())));
  }

  private Token token(String text) {
    return new Token(Token.Kind.WORD, text, column);
  }

  private String next() {
    if (words.isEmpty()) {
      throw damaged();
    }
    return words.remove();
  }

  private Fault damaged() {
    return refusal("is damaged in line " + lineNumber + "; save the definitions again");
  }

  private Fault refusal(String predicate) {
    return new Fault(ErrorKind.LIBRARY, column, file + " " + predicate);
  }
}
