package rechenwerk.timing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/** Reads a table: a line of headings that ends in {@code seconds series}, then the rows. */
final class StudyParser {
  private static final List<String> LAST_HEADINGS = List.of("seconds", "series");
  private static final Pattern WORD = Pattern.compile("\\S+");

  private record Word(String text, int column) {}

  private final Diagnostics diagnostics;
  private final List<Setting> columns = new ArrayList<>();
  private final List<Experiment> experiments = new ArrayList<>();

  StudyParser(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The study, without the rows that were reported as faulty. */
  Study parse(SourceText source) {
    for (SourceLine line : source.lines()) {
      List<Word> words = wordsOf(line);
      if (words.isEmpty()) {
        continue;
      }
      if (columns.isEmpty()) {
        readHeadings(line, words);
      } else {
        readRow(line, words);
      }
    }
    if (experiments.isEmpty() && !diagnostics.hasErrors()) {
      throw new Abort("the table has no rows; write a line of headings, then one for each deck");
    }
    return new Study(List.copyOf(columns), List.copyOf(experiments));
  }

  private void readHeadings(SourceLine line, List<Word> words) {
    List<String> headings =
        words.stream().map(word -> word.text().toLowerCase(Locale.ROOT)).toList();
    int settings = words.size() - LAST_HEADINGS.size();
    if (settings < 1 || !headings.subList(settings, words.size()).equals(LAST_HEADINGS)) {
      throw new Abort(line.error(1, "the headings must read like 'macros calls seconds series'"));
    }
    List<String> known = Stream.of(Setting.values()).map(Setting::heading).toList();
    for (int index = 0; index < settings; index++) {
      String heading = headings.get(index);
      if (!known.contains(heading) || headings.indexOf(heading) < index) {
        String message = "a heading is one of " + String.join(", ", known) + ", each at most once";
        throw new Abort(line.error(words.get(index).column(), message));
      }
      columns.add(Setting.values()[known.indexOf(heading)]);
    }
  }

  private void readRow(SourceLine line, List<Word> words) {
    if (words.size() < columns.size() + LAST_HEADINGS.size()) {
      diagnostics.add(
          line.error(line.text().length() + 1, "the row needs a value for each heading"));
      return;
    }
    Map<Setting, Integer> settings = new EnumMap<>(Setting.class);
    for (int index = 0; index < columns.size(); index++) {
      settings.put(columns.get(index), value(columns.get(index), line, words.get(index)));
    }
    long milliseconds = milliseconds(line, words.get(columns.size()));
    List<Word> name = words.subList(columns.size() + 1, words.size());
    String series = String.join(" ", name.stream().map(Word::text).toList());
    Experiment experiment = new Experiment(series, settings, milliseconds);
    if (experiment.get(Setting.CALLED) > experiment.get(Setting.MACROS)) {
      diagnostics.add(line.error(1, "'called' must not be greater than 'macros'"));
    }
    experiments.add(experiment);
  }

  private int value(Setting setting, SourceLine line, Word word) {
    int value = word.text().matches("[0-9]{1,9}") ? Integer.parseInt(word.text()) : -1;
    if (value >= setting.least() && value <= setting.most()) {
      return value;
    }
    String range = setting.least() + " to " + Limits.format(setting.most());
    diagnostics.add(line.error(word.column(), "'" + setting.heading() + "' takes " + range));
    return setting.standard();
  }

  private long milliseconds(SourceLine line, Word word) {
    if (word.text().matches("[0-9]{1,6}(\\.[0-9]{1,3})?")) {
      return new BigDecimal(word.text()).movePointRight(3).longValue();
    }
    diagnostics.add(line.error(word.column(), "'seconds' takes a number such as 1.403"));
    return 0;
  }

  private static List<Word> wordsOf(SourceLine line) {
    List<Word> words = new ArrayList<>();
    Matcher word = WORD.matcher(line.text().replace('\u00a0', ' '));
    while (word.find()) {
      words.add(new Word(word.group(), word.start() + 1));
    }
    return words;
  }
}
