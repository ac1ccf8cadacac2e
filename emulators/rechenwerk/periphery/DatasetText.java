package rechenwerk.periphery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;

/** Writes a dataset in the format of {@code docs/datasets.md}. */
final class DatasetText {
  static final String HEADING = "Rechenwerk dataset";
  static final int VERSION = 1;
  static final String END = "end";

  /** Enough to tell any two doubles apart. */
  private static final MathContext EXACT = new MathContext(17);

  private DatasetText() {}

  static void write(Dataset dataset, TextOutput output) {
    Dataset.Structure structure = dataset.structure();
    int room = structure.layout().units();
    int records = dataset.size() / room;
    output.println(HEADING + " " + VERSION);
    output.println("title " + quoted(structure.title()));
    output.println("use " + structure.use());
    output.println("access " + structure.access());
    output.println("layout " + structure.layout());
    output.println("records " + records);
    for (int record = 1; record <= records; record++) {
      List<Value> units = dataset.read((record - 1) * room, room);
      if (structure.layout() instanceof Opening.Alpha) {
        writeCharacters(record, units, output);
      } else {
        writeValues(record, units, output);
      }
    }
    output.println(END);
  }

  /** The text without the blanks at its end. Other white space is kept. */
  static String withoutEndBlanks(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  private static void writeCharacters(int record, List<Value> units, TextOutput output) {
    String text = withoutEndBlanks(Units.text(units));
    if (!text.isEmpty()) {
      output.println(record + " " + quoted(text));
    }
  }

  private static void writeValues(int record, List<Value> units, TextOutput output) {
    for (int unit = 1; unit <= units.size(); unit++) {
      Value value = units.get(unit - 1);
      if (!value.equals(Dataset.UNWRITTEN)) {
        output.println(record + "." + unit + " " + value.type().kind() + " " + spelling(value));
      }
    }
  }

  private static String spelling(Value value) {
    if (value instanceof Value.Text text) {
      return quoted(text.characters());
    }
    if (value instanceof Value.Real real
        && Values.decimal(real.number()).doubleValue() != real.number()) {
      return new BigDecimal(real.number()).round(EXACT).toString();
    }
    return Values.spelling(value);
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int character : text.codePoints().toArray()) {
      if (character == '\\' || Character.isISOControl(character)) {
        quoted.append('\\').append(Columns.zeroFilled(Integer.toHexString(character), 2));
      } else {
        quoted.appendCodePoint(character);
      }
    }
    return quoted.append('\'').toString();
  }
}
