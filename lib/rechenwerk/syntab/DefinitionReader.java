package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** Reads the definition of a command language, and hands each command's lines to its compiler. */
final class DefinitionReader {
  /** A {@code command} line, and those up to the next. */
  private record Section(Items head, List<Items> body) {}

  private final Diagnostics diagnostics;
  private final Meter meter;
  private final ClassReader classReader = new ClassReader();
  private final List<Section> sections = new ArrayList<>();
  private final Map<Integer, CommandTables> commands = new LinkedHashMap<>();
  private final Set<Integer> described = new HashSet<>();

  private DefinitionReader(Diagnostics diagnostics, Meter meter) {
    this.diagnostics = diagnostics;
    this.meter = meter;
  }

  /** The tables, unless an error was reported. */
  static Optional<Tables> read(
      SourceText source, Location file, Diagnostics diagnostics, Meter meter) {
    DefinitionReader reader = new DefinitionReader(diagnostics, meter);
    for (SourceLine line : source.withoutSequenceNumbers().lines()) {
      Items.attempt(diagnostics, () -> reader.sort(Item.split(line)));
    }
    if (reader.sections.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.add(
          Diagnostic.error(file, "there is no command; add a line such as 'command 1 STOP'"));
    }
    return reader.compile();
  }

  private void sort(List<Item> items) {
    List<Item> statement = items.stream().takeWhile(item -> !item.text().startsWith("#")).toList();
    if (statement.isEmpty()) {
      return;
    }
    Item first = items.get(0);
    boolean declares = items.size() > 1 && DeclarationReader.typeNamed(items.get(1)).isPresent();
    Optional<ClassReader.Directive> directive = ClassReader.Directive.named(first);
    if (directive.isPresent() && !declares) {
      classReader.read(directive.get(), items.subList(1, items.size()));
    } else if (first.is("command") && !declares) {
      sections.add(new Section(new Items(statement), new ArrayList<>()));
    } else if (sections.isEmpty()) {
      throw first.fault(
          "expected letters, separators, delimiters, connectors or command, not " + first.quoted());
    } else {
      sections.get(sections.size() - 1).body().add(new Items(statement));
    }
  }

  private Optional<Tables> compile() {
    CharacterClasses classes = classReader.classes();
    NameReader names = new NameReader(classes, diagnostics);
    for (Section section : sections) {
      Items.attempt(diagnostics, () -> compile(section, classes, names));
    }
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(new Tables(classes, names.names(), List.copyOf(commands.values())));
  }

  /** A key may come again with more names, since their order in the list matters (5.1). */
  private void compile(Section section, CharacterClasses classes, NameReader names) {
    Items head = section.head();
    Item word = head.take("command");
    meter.spend(section.body().size() + 1L);
    int key = head.number("a key", 0, Name.LARGEST_KEY);
    String first = names.addKeyed(head.take("the command's name"), key).text();
    head.rest().forEach(alias -> names.addKeyed(alias, key));
    List<Items> body = section.body();
    if (body.isEmpty() && commands.containsKey(key)) {
      return;
    }
    if (!body.isEmpty() && !described.add(key)) {
      throw word.fault(
          "the key " + key + " has its operands already; give this command another key");
    }
    String name = commands.containsKey(key) ? commands.get(key).name() : first;
    Optional<OperandTable> table =
        !body.isEmpty() && ElementReader.isLabel(body.get(0).peek())
            ? new ElementReader(classes, diagnostics).read(word, body)
            : new SyntaxCompiler(classes, diagnostics, meter).compile(word, body);
    table.ifPresent(operands -> commands.put(key, new CommandTables(name, key, operands, meter)));
  }
}
