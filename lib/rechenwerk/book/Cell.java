package rechenwerk.book;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;

/**
 * A source block marked {@code %run}.
 *
 * @param from the cell whose standard output is the start of this one's source
 * @param input the block that is its standard input
 * @param files blocks that it sees as files, named by their ids
 * @param fails whether it must exit 1
 */
record Cell(
    Listing listing,
    String language,
    List<String> arguments,
    Optional<BlockId> from,
    Optional<BlockId> input,
    List<BlockId> files,
    boolean fails) {

  BlockId id() {
    return listing.id();
  }

  Location location() {
    return listing.location();
  }

  /** An error about this cell; the words follow its name. */
  Diagnostic error(String words) {
    return Diagnostic.error(location(), "cell " + Diagnostic.quote(id().name()) + " " + words);
  }
}
