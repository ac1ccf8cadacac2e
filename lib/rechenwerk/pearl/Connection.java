package rechenwerk.pearl;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A statement of the system part (7-5): one section of the paths from the computer to the plant.
 */
record Connection(List<Outlet> outlets, Direction direction, Target target) {
  /** The flow of data, as the computer sees it. */
  enum Direction {
    IN("<-"),
    OUT("->"),
    BOTH("<->");

    private final String arrow;

    Direction(String arrow) {
      this.arrow = arrow;
    }

    String arrow() {
      return arrow;
    }

    boolean includes(Direction other) {
      return this == BOTH || this == other;
    }

    Direction reversed() {
      return this == BOTH ? BOTH : this == IN ? OUT : IN;
    }
  }

  /** {@code 3}, {@code (1:4)} or {@code (1:9/3)}. */
  record Range(int first, int last, int step) {
    int size() {
      return (last - first) / step + 1;
    }

    List<Integer> numbers() {
      return IntStream.range(0, size()).mapToObj(index -> first + index * step).toList();
    }
  }

  /** A device or an endpoint, with the elements that are meant if it is an array (7-4). */
  record Indexed(Token name, Optional<Range> index) {}

  /** Groups of adjacent bits, each starting at one of the numbers of a range. */
  record Bits(Range starts, int width) {}

  /**
   * One term left of the arrow.
   *
   * @param register a channel of a crate that has a name, such as GNZ
   */
  record Outlet(
      Indexed device, Optional<Range> channels, Optional<Token> register, Optional<Bits> bits) {}

  /** What is right of the arrow. */
  sealed interface Target {
    Indexed name();
  }

  /** A crate or a station, whose own outlets later statements use. */
  record Subdevice(Indexed name) implements Target {}

  /**
   * A name for the problem part.
   *
   * @param device what is plugged in there, in the form {@code MPX*1 -> KONS1: BSEA} of 7-1
   */
  record Named(Indexed name, Optional<Token> device) implements Target {}
}
