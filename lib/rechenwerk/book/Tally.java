package rechenwerk.book;

import java.util.List;

/** Some printed results of a checked book, of which each is either reproduced or an erratum. */
record Tally(List<PrintedResult> results) {
  List<PrintedResult> errata() {
    return results.stream().filter(result -> result.erratum().isPresent()).toList();
  }

  int reproduced() {
    return results.size() - errata().size();
  }

  /** The columns of the table of totals: all, the reproduced ones and the errata. */
  List<Integer> columns() {
    return List.of(results.size(), reproduced(), errata().size());
  }

  /** The page of the first result's cell, by which its part is known. */
  PageId firstPage() {
    return results.get(0).cell().page();
  }
}
