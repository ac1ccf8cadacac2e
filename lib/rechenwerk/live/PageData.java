package rechenwerk.live;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.cell.Panel;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;

/**
 * What a page tells its script. It goes into the page as JSON, in which Gson leaves out the nulls.
 *
 * @param blocks all that the cells are made of, wherever in the book it stands
 * @param cells those of the page, and those from which they take their source
 */
public record PageData(List<Block> blocks, List<Cell> cells) {
  /**
   * A block of text that a reader can edit.
   *
   * @param id its name throughout the book
   * @param name its name in its own page
   * @param isHere whether that is this page
   */
  public record Block(
      String id, String name, boolean isHere, List<String> lines, List<Stretch> origins) {
    /** The block with this text. */
    public static Block of(String id, String name, boolean isHere, SourceText text) {
      List<Stretch> origins = new ArrayList<>();
      for (SourceLine line : text.lines()) {
        int last = origins.size() - 1;
        if (last >= 0 && origins.get(last).isFollowedBy(line.location())) {
          origins.set(last, origins.get(last).longer());
        } else {
          origins.add(new Stretch(line.location().file(), line.location().line(), 1));
        }
      }
      List<String> lines = text.lines().stream().map(SourceLine::text).toList();
      return new Block(id, name, isHere, lines, origins);
    }
  }

  /** Lines that follow one another in a chapter or an include. */
  public record Stretch(String file, int first, int count) {
    boolean isFollowedBy(Location next) {
      return next.file().equals(file) && next.line() == first + count;
    }

    Stretch longer() {
      return new Stretch(file, first, count + 1);
    }
  }

  /**
   * A cell. It has the id of its own block, and names the others by theirs.
   *
   * @param command the one that its arguments name, or empty
   * @param options its arguments without the command, as a reader would type them
   * @param from null if it takes its source from no cell
   * @param input null if it has none
   * @param steps its budget
   */
  public record Cell(
      String id,
      String language,
      boolean readsText,
      List<String> arguments,
      String command,
      String options,
      List<String> used,
      String from,
      String input,
      List<String> files,
      long steps,
      List<Panel> approved) {}
}
