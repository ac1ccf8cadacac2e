package rechenwerk.cimic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.periphery.Format;

/** Reads the lines of one format list, from after FORMAT to ENDFORMAT. */
final class FormatParser {
  private static final Pattern OPERATION = Pattern.compile("ITEM|GROUP|ENDGROUP|ENDFORMAT");
  private static final int MOST = 999_999_999;

  private record Open(int times, List<Format> elements) {}

  private final Deque<Open> groups = new ArrayDeque<>();

  /** A parser that fills this list. */
  FormatParser(List<Format> elements) {
    groups.push(new Open(1, elements));
  }

  static boolean reads(Words words) {
    return OPERATION.matcher(words.peek()).matches();
  }

  boolean isComplete() {
    return groups.isEmpty();
  }

  void line(Words words) {
    switch (words.expect(OPERATION, "a line of a format").group()) {
      case "ITEM" -> add(words.number(0, MOST), item(words));
      case "GROUP" -> open(words);
      case "ENDGROUP" -> close(words);
      default -> finish(words);
    }
  }

  private void open(Words words) {
    // The format itself is the outermost entry, so this is the depth of the new group.
    if (groups.size() > Limits.NESTING) {
      String depth = "groups are nested more than " + Limits.NESTING + " deep";
      throw new Abort(words.line().error(depth + "; flatten them"));
    }
    groups.push(new Open(words.number(0, MOST), new ArrayList<>()));
  }

  private void close(Words words) {
    if (groups.size() == 1) {
      throw words.rejectLast("there is no GROUP to end");
    }
    Open group = groups.pop();
    add(group.times(), new Format.Group(group.elements()));
  }

  private void finish(Words words) {
    boolean inGroup = groups.size() > 1;
    groups.clear();
    if (inGroup) {
      throw words.rejectLast("end each GROUP with ENDGROUP before this line");
    }
  }

  private void add(int times, Format element) {
    groups.element().elements().add(times == 1 ? element : new Format.Repeated(times, element));
  }

  private static Format item(Words words) {
    Optional<Format.Code> code = words.acceptOneOf(List.of(Format.Code.values()));
    if (code.isPresent()) {
      int width = words.number(1, MOST);
      int decimals = words.hasNext() ? words.number(0, MOST) : Format.Data.NO_DECIMALS;
      return new Format.Data(code.get(), width, decimals);
    }
    Optional<Format.Control> control = words.acceptOneOf(List.of(Format.Control.values()));
    if (control.isPresent()) {
      return control.get();
    }
    return words
        .acceptOneOf(List.of(Format.Graphic.values()))
        .orElseThrow(() -> words.expected("a format element such as F, SKIP or XA"));
  }
}
