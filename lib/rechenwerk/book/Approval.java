package rechenwerk.book;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.cell.WrittenFile;

/**
 * Something that a cell produced, and the file in which it is approved.
 *
 * @param subject what it is, for messages
 */
record Approval(Cell cell, String subject, String file, String received) {
  private static final String MARK = ".approved.";

  /** The cell's output, then each file that it wrote: {@code ID.NAME.approved.svg} and the like. */
  static List<Approval> of(CellRun run) {
    Cell cell = run.cell();
    List<Approval> approvals = new ArrayList<>();
    approvals.add(new Approval(cell, "output", stem(cell.id()) + MARK + "txt", run.output()));
    for (WrittenFile file : run.result().files()) {
      String name = file.isText() ? file.name() : file.name() + ".hex";
      String approvedAs = stem(cell.id()) + "." + marked(name);
      approvals.add(new Approval(cell, file.name(), approvedAs, file.text()));
    }
    return approvals;
  }

  /** All approved files that a folder holds. */
  static List<String> filesIn(BookFolder folder) {
    return folder.filesUnder(BookFolder.APPROVED).stream()
        .filter(name -> name.substring(name.lastIndexOf('/') + 1).indexOf(MARK) > 0)
        .filter(name -> !name.matches("(.*/)?\\..*"))
        .map(name -> BookFolder.APPROVED + "/" + name)
        .toList();
  }

  /** The cell to which an approved file belongs by its name, whether or not there is one. */
  static BlockId ownerOf(String file) {
    String name = file.substring(BookFolder.APPROVED.length() + 1);
    int slash = name.lastIndexOf('/');
    PageId page = new PageId(name.substring(0, Math.max(0, slash)));
    return new BlockId(page, name.substring(slash + 1, name.indexOf('.', slash + 1)));
  }

  /** A name without an ending gets one that no name ending in {@code .txt} can collide with. */
  private static String marked(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name + MARK + "text" : name.substring(0, dot) + MARK + name.substring(dot + 1);
  }

  private static String stem(BlockId cell) {
    return BookFolder.APPROVED + "/" + cell.page().path() + "/" + cell.name();
  }
}
