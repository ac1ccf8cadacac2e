package rechenwerk.geasm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceLine;

/** The stream of cards in one pass: the files in order, with members copied in (5.3.1). */
final class Deck {
  /** The cards that one pass may copy, save and load, however few files they come from. */
  private static final int MOST_EXTRA_CARDS = 2_000_000;

  /**
   * The cards of one file.
   *
   * @param folder where the names on its cards are looked up; empty or ending in a separator
   * @param listed false for a machine description
   */
  record Source(String name, List<SourceLine> lines, String folder, boolean listed) {}

  private record Reading(Source source, Iterator<SourceLine> rest) {}

  private final Iterator<Source> files;
  private final Deque<Reading> open = new ArrayDeque<>();
  private long extraCards;

  Deck(List<Source> files) {
    this.files = files.iterator();
  }

  Optional<SourceLine> next() {
    while (open.isEmpty() || !open.peek().rest().hasNext()) {
      if (!open.isEmpty()) {
        open.pop();
      } else if (files.hasNext()) {
        push(files.next());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(open.peek().rest().next());
  }

  /** The file of the current card. */
  Source source() {
    return open.element().source();
  }

  /** Has the cards of a member follow the current one. */
  void insert(String name, List<SourceLine> lines, Token member) {
    if (open.stream().anyMatch(reading -> reading.source().name().equals(name))) {
      throw member.fault(ErrorKind.LIBRARY, "is being read already, and would copy itself");
    }
    if (open.size() > Limits.NESTING) {
      throw member.fault(ErrorKind.LIBRARY, "nests past the limit of " + Limits.NESTING);
    }
    count(lines.size());
    push(new Source(name, lines, source().folder(), source().listed()));
  }

  /** Counts cards beyond those of the files, so that a short deck cannot run for ever. */
  void count(int cards) {
    extraCards += cards;
    if (extraCards > MOST_EXTRA_CARDS) {
      throw new Abort(
          "the cards that are copied, saved and loaded go past the limit of "
              + Limits.format(MOST_EXTRA_CARDS));
    }
  }

  private void push(Source source) {
    open.push(new Reading(source, source.lines().iterator()));
  }
}
