package rechenwerk.book;

import java.util.List;
import rechenwerk.core.Location;
import rechenwerk.core.SourceText;

/** A verbatim block with an id, which cells can refer to. Its text is exact, to the last blank. */
record Listing(BlockId id, Location location, SourceText text, List<BlockId> uses) {}
