package rechenwerk.job;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.job.CommandText.Place;

/**
 * Cuts a job into its commands. Each runs from an escape sign (Fluchtsymbol) to the next. A job
 * keeps to the sign that it begins with, so the others may stand anywhere in its texts.
 */
final class Deck {
  /** The report's diamond, its look-alikes, and what a keyboard has. */
  private static final String SIGNS = "◇◊⋄♢◆♦¤#$";

  /** These are also ordinary characters of a text. */
  private static final String KEYBOARD_SIGNS = "#$";

  private enum Reading {
    /** After the mark that ends an input. */
    NOTHING,
    COMMENT,
    COMMAND,
    /** A comma has followed the slash, so the text begins only after the command. */
    COMMAND_BEFORE_TEXT,
    /** Between a slash and the escape sign that ends its text. */
    INLINE
  }

  private final char sign;
  private final Diagnostics diagnostics;
  private final List<CommandText> commands = new ArrayList<>();
  private Reading reading = Reading.NOTHING;

  private Deck(char sign, Diagnostics diagnostics) {
    this.sign = sign;
    this.diagnostics = diagnostics;
  }

  static List<CommandText> read(SourceText job, Location file, Diagnostics diagnostics) {
    SourceLine first =
        job.lines().stream()
            .filter(line -> indentOf(line) < line.text().length())
            .findFirst()
            .orElseThrow(() -> new Abort(file, "the job is empty; begin it with #UEBERSETZE"));
    char sign = first.text().charAt(indentOf(first));
    if (SIGNS.indexOf(sign) < 0) {
      String message = "a command begins with the escape sign ◇, or with # or $ in its place";
      throw new Abort(new Place(first, indentOf(first)).error(message));
    }
    Deck deck = new Deck(sign, diagnostics);
    // Lines of data may fill all 80 columns; only a deck that numbers its commands is cut.
    SourceText cut = job.withoutSequenceNumbers();
    (cut.lines().contains(first) ? job : cut).lines().forEach(deck::readLine);
    return deck.commands;
  }

  private static int indentOf(SourceLine line) {
    return skipBlanks(line, 0);
  }

  private static int skipBlanks(SourceLine line, int start) {
    int index = start;
    while (index < line.text().length() && isBlank(line.text().charAt(index))) {
      index++;
    }
    return index;
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(SourceText.fold(character));
  }

  private void readLine(SourceLine line) {
    int index = indentOf(line);
    boolean escapes = characterAt(line, index) == sign;
    if (reading == Reading.INLINE && !escapes) {
      index = endOfText(line, index);
      current().inline().add(new SourceLine(line.location(), line.text().substring(0, index)));
      if (index == line.text().length()) {
        return;
      }
    }
    while (index <= line.text().length() && (escapes || reading != Reading.COMMENT)) {
      index = readAt(new Place(line, index));
      escapes = false;
    }
    if (reading == Reading.COMMAND_BEFORE_TEXT && !current().awaitsValue()) {
      reading = Reading.INLINE;
    }
  }

  /** Takes what stands at a place, and returns the index after it. */
  private int readAt(Place place) {
    char character = characterAt(place.line(), place.index());
    if (character == sign) {
      return readEscape(place);
    }
    if (reading == Reading.NOTHING) {
      if (!isBlank(character)) {
        reject(place, "this text belongs to no command; begin a comment with " + sign + "=");
      }
    } else if (character == '/' && current().awaitsValue()) {
      return readSlash(place);
    } else {
      current().append(place);
    }
    return place.index() + 1;
  }

  private int readEscape(Place place) {
    char mark = characterAt(place.line(), place.index() + 1);
    if (mark == '=') {
      reading = Reading.COMMENT;
    } else if (mark == '.') {
      reading = Reading.NOTHING;
    } else if (mark == '/' && reading == Reading.INLINE) {
      reading = Reading.COMMAND;
    } else if (mark == '/') {
      reject(place, "there is no text that this could end; one begins after QUELLE=/ or DATEN=/");
    } else {
      commands.add(new CommandText(place));
      reading = Reading.COMMAND;
      return place.index() + 1;
    }
    return place.index() + 2;
  }

  private int readSlash(Place slash) {
    SourceLine line = slash.line();
    int start = slash.index() + 1;
    int visible = skipBlanks(line, start);
    if (!current().inline().isEmpty() || reading == Reading.COMMAND_BEFORE_TEXT) {
      reject(slash, "a command can have only one text; put this one in a file");
      return start;
    }
    current().append(slash);
    if (characterAt(line, visible) == ',') {
      reading = Reading.COMMAND_BEFORE_TEXT;
      return start;
    }
    current().append(new Place(line, line.text().length()));
    int end = endOfText(line, start);
    if (visible < end) {
      current().inline().add(new SourceLine(line.location(), line.text().substring(start, end)));
    }
    reading = Reading.INLINE;
    return end < line.text().length() ? end : end + 1;
  }

  /** Within a line a diamond always ends a text, and a keyboard's sign only with a last slash. */
  private int endOfText(SourceLine line, int start) {
    String text = line.text();
    if (KEYBOARD_SIGNS.indexOf(sign) >= 0) {
      return text.stripTrailing().endsWith(sign + "/") ? text.lastIndexOf(sign) : text.length();
    }
    int escape = text.indexOf(sign, start);
    return escape < 0 ? text.length() : escape;
  }

  /** What follows up to the next command is passed over, so that one mistake is one error. */
  private void reject(Place place, String message) {
    diagnostics.add(place.error(message));
    reading = Reading.COMMENT;
  }

  private static char characterAt(SourceLine line, int index) {
    return index < line.text().length() ? line.text().charAt(index) : ' ';
  }

  private CommandText current() {
    return commands.get(commands.size() - 1);
  }
}
