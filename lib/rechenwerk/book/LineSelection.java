package rechenwerk.book;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;

/** The {@code lines}, {@code tag} and {@code tags} attributes of an include directive. */
final class LineSelection {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(-1|\\d{1,9})?)?");
  private static final Pattern MARKER = Pattern.compile("\\b(tag|end)::(\\S+?)\\[](?=$|\\s)");
  private static final String ANY_TAG = "*";
  private static final String ALL_LINES = "**";

  private LineSelection() {}

  /** The lines in ranges such as {@code 1..3;7;10..-1}. */
  static List<SourceLine> byNumber(List<SourceLine> lines, String ranges) {
    BitSet chosen = new BitSet();
    for (String range : ranges.split("[;,]")) {
      Matcher parts = RANGE.matcher(range.strip());
      if (!parts.matches()) {
        throw new Abort(Diagnostic.quote(range) + " is no range of lines, such as 3..7");
      }
      int first = Math.max(1, Integer.parseInt(parts.group(1)));
      int last = first;
      if (parts.group(2) != null) {
        boolean open = parts.group(3) == null || parts.group(3).equals("-1");
        last = open ? lines.size() : Integer.parseInt(parts.group(3));
      }
      if (first > Math.min(last, lines.size())) {
        throw new Abort("it has no lines " + range.strip());
      }
      chosen.set(first - 1, Math.min(last, lines.size()));
    }
    return chosen.stream().mapToObj(lines::get).toList();
  }

  /** The lines of tagged regions, as in {@code a;b}, {@code a;!b}, {@code *} or {@code **;!a}. */
  static List<SourceLine> byTag(List<SourceLine> lines, String tags) {
    Map<String, Boolean> wanted = new LinkedHashMap<>();
    for (String tag : tags.split("[;,]")) {
      wanted.put(tag.strip().replaceFirst("^!", ""), !tag.strip().startsWith("!"));
    }
    Set<String> unseen = new TreeSet<>(wanted.keySet());
    unseen.removeIf(tag -> !wanted.get(tag) || tag.startsWith(ANY_TAG));

    Deque<Boolean> regions = new ArrayDeque<>();
    regions.push(wanted.getOrDefault(ALL_LINES, !wanted.containsValue(true)));
    List<SourceLine> chosen = new ArrayList<>();
    for (SourceLine line : lines) {
      Matcher marker = MARKER.matcher(line.text());
      if (!marker.find()) {
        if (regions.peek()) {
          chosen.add(line);
        }
      } else if (marker.group(1).equals("tag")) {
        unseen.remove(marker.group(2));
        boolean withinExcluded = regions.size() > 1 && !regions.peek();
        boolean unnamed = !withinExcluded && wanted.getOrDefault(ANY_TAG, regions.peek());
        regions.push(wanted.getOrDefault(marker.group(2), unnamed));
      } else if (regions.size() > 1) {
        regions.pop();
      }
    }
    if (!unseen.isEmpty()) {
      throw new Abort("it has no tag " + String.join(", ", unseen));
    }
    return chosen;
  }
}
