package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.asciidoctor.ast.Block;
import org.asciidoctor.ast.Cursor;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * A parsed page as it was written, with its includes in place. Asciidoctor forgets which file a
 * verbatim line came from, and strips its trailing blanks, which count in STAGE 2. This class gives
 * both back.
 */
final class WrittenPage {
  private static final Pattern DELIMITER = Pattern.compile("-{2,}|\\.{4,}|```.*");

  /** What may stand between a block's attributes and the block: more of them, a title, comments. */
  private static final Pattern PRELUDE =
      Pattern.compile(
          "|\\[.*]|\\.\\.?[^.\\s].*|//.*|:[^:]+:.*|(include|ifn?def|ifeval|endif)::.*]");

  private final PageSource source;
  private final List<SourceLine> lines = new ArrayList<>();
  private final Map<Integer, Integer> indexByNumber = new HashMap<>();

  WrittenPage(PageSource source) {
    this.source = source;
    source
        .page()
        .expand(
            (number, line) -> {
              indexByNumber.put(number, lines.size());
              lines.add(line);
            });
  }

  /** Where the block opens. */
  Location locate(Block block) {
    return lines.get(startOf(block)).location();
  }

  /** The line just above the block. */
  Optional<SourceLine> lineBefore(Block block) {
    int start = startOf(block);
    return start == 0 ? Optional.empty() : Optional.of(lines.get(start - 1));
  }

  /** The block's text, exact to the last blank, with the origin of each line. */
  SourceText textOf(Block block) {
    int start = startOf(block);
    String opening = textAt(start);
    boolean delimited = DELIMITER.matcher(opening).matches();
    String closing = opening.startsWith("```") ? "```" : opening;
    int next = delimited ? start + 1 : start;

    List<SourceLine> text = new ArrayList<>();
    for (String marked : block.getLines()) {
      String parsed = LineMarks.unmark(marked).stripTrailing();
      OptionalInt found = find(parsed, next, delimited ? closing : "");
      // Only the text of a one-line conditional is not found; it stands at the next line.
      SourceLine written = lines.get(found.orElse(Math.min(next, lines.size() - 1)));
      String trailing = written.text().substring(written.text().stripTrailing().length());
      text.add(new SourceLine(written.location(), found.isPresent() ? parsed + trailing : parsed));
      next = found.isPresent() ? found.getAsInt() + 1 : next;
    }
    return new SourceText(text);
  }

  private int startOf(Block block) {
    Optional<String> mark = new Attributes(block.getAttributes()).get(LineMarks.ATTRIBUTE);
    if (mark.isEmpty()) {
      Cursor cursor = block.getSourceLocation();
      return indexByNumber.get(source.piece(cursor.getFile()).numberOf(cursor.getLineNumber()));
    }
    int index = indexByNumber.get(Integer.parseInt(mark.get()));
    while (index + 1 < lines.size() && PRELUDE.matcher(textAt(index)).matches()) {
      index++;
    }
    return index;
  }

  /** Searches on, since directives and the lines that they exclude are missing from the block. */
  private OptionalInt find(String parsed, int from, String closing) {
    String wanted = parsed.replaceAll("\\s", "");
    for (int index = from; index < lines.size() && !textAt(index).equals(closing); index++) {
      // The attributes indent and tabsize change blanks, and a backslash protects a directive.
      String candidate = textAt(index).replaceAll("\\s", "");
      if (candidate.equals(wanted) || candidate.equals("\\" + wanted)) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  private String textAt(int index) {
    return lines.get(index).text().stripTrailing();
  }
}
