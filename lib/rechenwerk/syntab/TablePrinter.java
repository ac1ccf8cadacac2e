package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;

/** Prints tables in the forms of 5.1 and 5.2, or as bare words. */
final class TablePrinter {
  private static final int WIDTH = 8;
  private static final int WORD_DIGITS = 4;
  private static final int WORDS_PER_LINE = 8;

  private final TextOutput output;

  TablePrinter(TextOutput output) {
    this.output = output;
  }

  /** What an element stands for, in a few words. */
  static String subject(OperandTable table, int element) {
    if (table.isLimiter(element)) {
      return "limiter";
    }
    Description operand = table.description(element);
    if (operand.type() == ValueType.KENNWORT && operand.keywords().isEmpty()) {
      return "dead end";
    }
    String labels =
        operand.labels().stream().limit(1).map(Name::typed).collect(Collectors.joining());
    return operand.name() + " " + labels + operand.type();
  }

  void printNames(Tables tables) {
    output.println("# command names");
    int address = 0;
    for (Name name : tables.names()) {
      output.println(Columns.field(Integer.toString(address), WIDTH) + element(name));
      address += NameList.size(name);
    }
    output.println(Columns.field(Integer.toString(address), WIDTH) + "0");
  }

  /** The lines can be read back as the command's definition. */
  void print(CommandTables command) {
    heading(command);
    OperandTable table = command.table();
    Map<Description, Integer> numbers = new LinkedHashMap<>();
    for (int element : table.elements()) {
      String information = "NULL";
      if (!table.isLimiter(element)) {
        numbers.putIfAbsent(table.description(element), element / OperandTable.ELEMENT_WORDS + 1);
        information = "OPB_" + numbers.get(table.description(element));
      }
      row(
          List.of(
              OperandTable.label(element),
              Integer.toString(table.type(element)),
              OperandTable.label(table.oder(element)),
              OperandTable.label(table.next(element)),
              information));
    }
    int number = table.elements().size();
    for (Description description : table.descriptions()) {
      if (!numbers.containsKey(description)) {
        numbers.put(description, ++number);
      }
    }
    numbers.forEach(this::printDescription);
    numbers.forEach(this::printLists);
  }

  void printWords(Tables tables, List<CommandTables> commands) {
    output.println("# command names");
    dump(tables.nameList());
    for (CommandTables command : commands) {
      heading(command);
      dump(command.table().words());
    }
  }

  private void heading(CommandTables command) {
    int size = command.table().words().length;
    output.println();
    output.println("# " + command.name() + ", key " + command.key() + ": " + size + " words");
  }

  private void printDescription(Description operand, int number) {
    List<String> fields = new ArrayList<>(List.of("OPB_" + number));
    fields.add(Integer.toString(operand.source().standard().orElse(operand.standard())));
    fields.add(Integer.toString(operand.position()));
    if (operand.type() == ValueType.KENNWORT) {
      fields.add("KWT_" + number);
    } else if (operand.type() != ValueType.ZAHL || operand.source().isExtended()) {
      fields.add(Integer.toString(operand.extent()));
    }
    if (operand.source().isExtended()) {
      fields.addAll(List.of("BEZ_" + number, Integer.toString(operand.type().code())));
    }
    row(fields);
  }

  private void printLists(Description operand, int number) {
    if (operand.type() == ValueType.KENNWORT) {
      row(List.of("KWT_" + number, list(operand.keywords())));
    }
    if (operand.source().isExtended()) {
      row(List.of("BEZ_" + number, list(operand.labels())));
    }
  }

  private static String list(List<Name> names) {
    return names.stream().map(name -> element(name) + "  ").collect(Collectors.joining()) + "0";
  }

  private static String element(Name name) {
    String text = name.text();
    StringBuilder element = new StringBuilder(text.length() + "/" + name.abbreviation());
    element.append(name.keyed() ? "/1 " + name.value() : "/0 " + (char) name.value());
    for (int index = 0; index < text.length(); index += 2) {
      element.append(' ').append(text, index, Math.min(index + 2, text.length()));
    }
    return element.toString();
  }

  private void dump(short[] words) {
    for (int start = 0; start < words.length; start += WORDS_PER_LINE) {
      StringBuilder line = new StringBuilder(Columns.field(Integer.toString(start), WIDTH));
      for (int address = start;
          address < Math.min(start + WORDS_PER_LINE, words.length);
          address++) {
        line.append(hexadecimal(words[address])).append(' ');
      }
      output.println(line.toString().stripTrailing());
    }
  }

  /** Four digits. */
  static String hexadecimal(int word) {
    return Columns.hexadecimal((char) word, WORD_DIGITS);
  }

  private void row(List<String> fields) {
    output.println(
        fields.stream()
            .map(field -> Columns.field(field, WIDTH))
            .collect(Collectors.joining())
            .stripTrailing());
  }
}
