package rechenwerk.periphery;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;

/**
 * Reads a dataset in the format of {@code docs/datasets.md}, and stops the run if it is damaged.
 */
final class DatasetParser {
  private static final String COUNT = "(\\d{1,8})";
  private static final String KIND = "(FIXED|FLOAT|BIT|CHARACTER|DURATION|CLOCK)";
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-9a-f]{2})?");
  private static final Pattern ALPHA = pattern("layout \\(" + COUNT + "\\) ALPHA");
  private static final Pattern BASIC =
      pattern("layout BASIC \\(" + COUNT + "\\) " + KIND + "(?:\\(" + COUNT + "\\))?");
  private static final Pattern CHARACTERS = pattern(COUNT + " '(.*)'");
  private static final Pattern UNIT = pattern(COUNT + "\\." + COUNT + " " + KIND + " (.*)");
  private static final Pattern FIXED = pattern("-?\\d{1,7}");
  private static final Pattern FLOAT = pattern("-?\\d{1,40}(\\.\\d{1,40})?(E[+-]?\\d{1,3})?");
  private static final Pattern BITS = pattern("'([01]{1,24})'B1");
  private static final Pattern TEXT = pattern("'(.+)'");
  private static final Pattern DURATION = pattern("(-?\\d{1,17})\\.(\\d) SEC");
  private static final int HEXADECIMAL = 16;

  private final LineReader reader;
  private final String file;
  private String line = "";

  /** The first unit that a further line may fill, so that none is given twice. */
  private long nextUnit;

  DatasetParser(String file, LineReader reader) {
    this.file = file;
    this.reader = reader;
  }

  Dataset parse() {
    String version = expect(DatasetText.HEADING + " " + COUNT, DatasetText.HEADING + " 1");
    if (Integer.parseInt(version) > DatasetText.VERSION) {
      throw new Abort(
          reader.location(),
          "this dataset has version " + version + " of the format; use a newer Rechenwerk");
    }
    Dataset dataset = new Dataset(structure());
    int room = dataset.structure().layout().units();
    int records = within(expect("records " + COUNT, "records N"), 0, Dataset.CAPACITY / room);
    dataset.fixLength(records * room);
    for (advance(); !line.equals(DatasetText.END); advance()) {
      fill(dataset, records, room);
    }
    while (reader.next()) {
      if (!currentLine().isEmpty()) {
        throw damaged("text follows the line 'end'");
      }
    }
    dataset.markKept();
    return dataset;
  }

  private Dataset.Structure structure() {
    String title = unescaped(expect("title '(.+)'", "title 'NAME'"));
    String use = expect("use (INPUT|OUTPUT|UPDATE)", "use UPDATE");
    String access = expect("access (SEQ|DIR)", "access DIR");
    return new Dataset.Structure(
        title, Opening.Use.valueOf(use), Opening.Access.valueOf(access), layout());
  }

  private Opening.Layout layout() {
    advance();
    Matcher alpha = ALPHA.matcher(line);
    if (alpha.matches()) {
      return new Opening.Alpha(within(alpha.group(1), 1, Dataset.LONGEST_RECORD));
    }
    Matcher basic = match(BASIC, line, "a line such as layout (80) ALPHA");
    int length = basic.group(3) == null ? 0 : Integer.parseInt(basic.group(3));
    Value.Type unit = new Value.Type(Value.Kind.valueOf(basic.group(2)), length);
    return new Opening.Basic(within(basic.group(1), 1, Dataset.LONGEST_RECORD), unit);
  }

  private void fill(Dataset dataset, int records, int room) {
    boolean alpha = dataset.structure().layout() instanceof Opening.Alpha;
    Matcher parts =
        alpha
            ? match(CHARACTERS, line, "a line such as 1 'TEXT'")
            : match(UNIT, line, "a line such as 1.1 FIXED 5");
    int start = (within(parts.group(1), 1, records) - 1) * room;
    start += alpha ? 0 : within(parts.group(2), 1, room) - 1;
    List<Value> units =
        alpha
            ? Units.of(unescaped(parts.group(2)))
            : List.of(value(Value.Kind.valueOf(parts.group(3)), parts.group(4)));
    if (units.size() > room) {
      throw damaged("the record has more than " + room + " characters");
    }
    if (start < nextUnit) {
      throw damaged("the line is out of order");
    }
    nextUnit = start + 1L;
    dataset.write(start, units.size(), units);
  }

  private Value value(Value.Kind kind, String text) {
    String expected = "a " + kind + " value";
    return switch (kind) {
      case FIXED -> {
        String digits = match(FIXED, text, expected).group();
        yield new Value.Fixed(within(digits, Values.SMALLEST_FIXED, Values.LARGEST_FIXED));
      }
      case FLOAT -> real(match(FLOAT, text, expected).group());
      case BIT -> {
        String digits = match(BITS, text, expected).group(1);
        yield new Value.Bits(Integer.parseInt(digits, 2), digits.length());
      }
      case CHARACTER -> new Value.Text(unescaped(match(TEXT, text, expected).group(1)));
      case DURATION -> {
        Matcher parts = match(DURATION, text, expected);
        yield new Value.Duration(Long.parseLong(parts.group(1) + parts.group(2)));
      }
      case CLOCK ->
          new Value.Clock(
              Times.parseClock(text).orElseThrow(() -> damaged("expected " + expected)));
    };
  }

  private Value real(String numeral) {
    double number = new BigDecimal(numeral).doubleValue();
    if (!Double.isFinite(number)) {
      throw damaged("the number is too large for FLOAT");
    }
    return new Value.Real(number);
  }

  private String unescaped(String text) {
    StringBuilder plain = new StringBuilder();
    Matcher escape = ESCAPE.matcher(text);
    int done = 0;
    while (escape.find()) {
      if (escape.group(1) == null) {
        throw damaged("expected two hexadecimal digits after the backslash");
      }
      plain.append(text, done, escape.start());
      plain.append((char) Integer.parseInt(escape.group(1), HEXADECIMAL));
      done = escape.end();
    }
    return plain.append(text, done, text.length()).toString();
  }

  private String expect(String form, String example) {
    advance();
    return match(pattern(form), line, "a line such as " + example).group(1);
  }

  private Matcher match(Pattern form, String text, String expected) {
    Matcher parts = form.matcher(text);
    if (!parts.matches()) {
      throw damaged("expected " + expected);
    }
    return parts;
  }

  private int within(String digits, int least, int most) {
    int number = Integer.parseInt(digits);
    if (number < least || number > most) {
      throw damaged(number + " is not between " + least + " and " + most);
    }
    return number;
  }

  private void advance() {
    if (!reader.next()) {
      throw damaged(Location.of(file), "it stops before the line 'end'");
    }
    line = currentLine();
  }

  private String currentLine() {
    return reader.text().strip();
  }

  private Abort damaged(String reason) {
    return damaged(reader.location(), reason);
  }

  static Abort damaged(Location location, String reason) {
    return new Abort(location, "the dataset is damaged: " + reason + "; mend or remove the file");
  }

  private static Pattern pattern(String form) {
    return Pattern.compile(form, Pattern.DOTALL);
  }
}
