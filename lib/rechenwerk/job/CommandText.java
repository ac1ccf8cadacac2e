package rechenwerk.job;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * One command as the decoder needs it: on one line, without blanks around an equals sign, and
 * without the points that mark abbreviations. Each character remembers where it was written.
 */
final class CommandText {
  /** A place in the job. */
  record Place(SourceLine line, int index) {
    Diagnostic error(String message) {
      return line.error(column(), message);
    }

    Diagnostic warning(String message) {
      return line.warning(column(), message);
    }

    private int column() {
      return line.text().codePointCount(0, index) + 1;
    }
  }

  /** No command that is longer can be decoded, so the rest need not be kept. */
  private static final int MOST_KEPT = 1 << 16;

  /** The cards of the operating system, with the digit that may name their card code. */
  private static final Pattern JOB_CARD =
      Pattern.compile("[0-9]?(X(?:BA|BG|EN))\\b", Pattern.CASE_INSENSITIVE);

  private final Place sign;
  private final StringBuilder text = new StringBuilder();
  private final List<Place> places = new ArrayList<>();
  private final List<SourceLine> inline = new ArrayList<>();

  CommandText(Place sign) {
    this.sign = sign;
  }

  /** Adds the character at a place, or a blank for the end of a line. */
  void append(Place place) {
    String line = place.line().text();
    char typed = place.index() < line.length() ? line.charAt(place.index()) : ' ';
    char character = Character.isWhitespace(SourceText.fold(typed)) ? ' ' : typed;
    if (character == ' ' && (text.length() == 0 || endsIn(" ='")) || text.length() > MOST_KEPT) {
      return;
    }
    if ("=',".indexOf(character) >= 0 && endsIn(" ")) {
      dropLast();
    }
    if (" =,".indexOf(character) >= 0 && endsInAbbreviation()) {
      dropLast();
    }
    text.append(character);
    places.add(place);
  }

  /** Whether a value may begin here. */
  boolean awaitsValue() {
    int end = endsIn(" ") ? text.length() - 1 : text.length();
    return end > 0
        && "=,".indexOf(text.charAt(end - 1)) >= 0
        && !JOB_CARD.matcher(text).lookingAt();
  }

  /** What the tables decode. A job card's account numbers and limits mean nothing here. */
  String text() {
    Matcher card = JOB_CARD.matcher(text);
    return card.lookingAt() ? card.group(1) : text.toString().stripTrailing();
  }

  /** The lines after a slash (Fremdstring). */
  List<SourceLine> inline() {
    return inline;
  }

  /** Where the character in a column of the text was written. */
  Place placeOf(int column) {
    if (places.isEmpty()) {
      return sign;
    }
    int index = text.offsetByCodePoints(0, column - 1);
    return places.get(Math.min(index, places.size() - 1));
  }

  private boolean endsIn(String characters) {
    return text.length() > 0 && characters.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private boolean endsInAbbreviation() {
    return endsIn(".") && text.length() > 1 && Character.isLetter(text.charAt(text.length() - 2));
  }

  private void dropLast() {
    text.setLength(text.length() - 1);
    places.remove(places.size() - 1);
  }
}
