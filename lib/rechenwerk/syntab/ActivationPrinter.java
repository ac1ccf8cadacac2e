package rechenwerk.syntab;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;

/** Shows what a function would receive: as a line of text, as JSON, or word by word. */
final class ActivationPrinter {
  private static final int WIDTH = 6;

  private final TextOutput output;

  ActivationPrinter(TextOutput output) {
    this.output = output;
  }

  void printText(Decoder decoder) {
    CommandTables command = decoder.command();
    StringBuilder line =
        new StringBuilder(
            command.name() + " (key " + command.key() + ", code " + decoder.code() + ")");
    values(decoder)
        .forEach((name, value) -> line.append(' ').append(name).append('=').append(value));
    output.println(line.toString());
  }

  void printJson(Decoder decoder) {
    boolean known = decoder.knowsCommand();
    Map<String, String> members = new LinkedHashMap<>();
    members.put("command", known ? string(decoder.command().name()) : "null");
    members.put("key", known ? Integer.toString(decoder.command().key()) : "null");
    members.put("code", Integer.toString(decoder.code()));
    members.put("operands", object(known ? values(decoder) : Map.of()));
    if (!decoder.verdict().activates()) {
      Refusal refusal = Explanation.of(decoder);
      members.put("column", Integer.toString(refusal.column()));
      members.put("message", string(refusal.message()));
    }
    output.println(object(members));
  }

  void printBlock(Decoder decoder) {
    ParameterBlock block = decoder.block();
    for (int address = 0; address < block.size(); address++) {
      String owner = block.ownerOf(address).filter(block::holds).map(Description::name).orElse("");
      String word = Columns.field(TablePrinter.hexadecimal(block.word(address)), WIDTH);
      output.println(
          ("  " + Columns.field(Integer.toString(address), WIDTH) + word + owner).stripTrailing());
    }
  }

  /** The operands that the block holds, as JSON values. */
  private static Map<String, String> values(Decoder decoder) {
    Activation activation = new Activation(decoder);
    Map<String, String> values = new LinkedHashMap<>();
    for (Description operand : decoder.command().table().descriptions()) {
      if (decoder.block().holds(operand)) {
        boolean textual = operand.type() == ValueType.WORT || operand.type() == ValueType.ZFOLGE;
        values.put(
            operand.name(),
            textual && decoder.block().isGiven(operand)
                ? string(activation.textOf(operand))
                : Integer.toString(activation.numberOf(operand)));
      }
    }
    return values;
  }

  private static String object(Map<String, String> members) {
    return members.entrySet().stream()
        .map(member -> string(member.getKey()) + ": " + member.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char character : text.toCharArray()) {
      if (character < ' ') {
        json.append("\\u").append(TablePrinter.hexadecimal(character));
      } else {
        json.append(character == '"' || character == '\\' ? "\\" : "").append(character);
      }
    }
    return json.append('"').toString();
  }
}
