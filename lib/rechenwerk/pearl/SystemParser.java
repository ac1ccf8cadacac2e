package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.pearl.Connection.Bits;
import rechenwerk.pearl.Connection.Direction;
import rechenwerk.pearl.Connection.Indexed;
import rechenwerk.pearl.Connection.Outlet;
import rechenwerk.pearl.Connection.Range;

/** Parses one statement of a system part (7-5). */
final class SystemParser {
  private static final int HIGHEST_NUMBER = 9_999;

  private final Tokens tokens;

  SystemParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Connection connection() {
    Connection connection = tokens.atLabel() ? nameFirst() : outletsFirst();
    tokens.semicolon();
    return connection;
  }

  private Connection outletsFirst() {
    List<Outlet> outlets = new ArrayList<>();
    do {
      outlets.add(outlet());
    } while (tokens.accept("+"));
    Direction direction = direction();
    Indexed name = indexed();
    if (!tokens.accept(":")) {
      return new Connection(outlets, direction, new Connection.Subdevice(name));
    }
    boolean plugged = tokens.peek().isName() && tokens.peek(1).is(";") && !tokens.at("PROBLEM");
    Optional<Token> device = plugged ? Optional.of(tokens.take()) : Optional.empty();
    return new Connection(outlets, direction, new Connection.Named(name, device));
  }

  /** The mirrored form of 1-1.2.3, {@code CONSOL: TYPE <-> CPU}. */
  private Connection nameFirst() {
    Indexed name = new Indexed(tokens.take(), Optional.empty());
    tokens.expect(":");
    Connection.Named endpoint = new Connection.Named(name, Optional.of(tokens.name()));
    Direction direction = direction().reversed();
    return new Connection(List.of(outlet()), direction, endpoint);
  }

  private Outlet outlet() {
    Indexed device = indexed();
    Optional<Range> channels = Optional.empty();
    Optional<Token> register = Optional.empty();
    if (tokens.accept("*")) {
      if (tokens.peek().isName()) {
        register = Optional.of(tokens.take());
      } else {
        channels = Optional.of(address());
      }
    }
    return new Outlet(device, channels, register, tokens.after("*", this::bits));
  }

  private Bits bits() {
    Range starts = address();
    tokens.expect(",");
    return new Bits(starts, tokens.integer(1, Type.MOST_BITS));
  }

  private Range address() {
    if (tokens.at("(")) {
      return tokens.bracketed(this::range);
    }
    int number = tokens.integer(0, HIGHEST_NUMBER);
    return new Range(number, number, 1);
  }

  private Indexed indexed() {
    Token name = tokens.name();
    return new Indexed(name, tokens.at("(") ? Optional.of(address()) : Optional.empty());
  }

  private Range range() {
    int first = tokens.integer(0, HIGHEST_NUMBER);
    int last = tokens.accept(":") ? tokens.integer(first, HIGHEST_NUMBER) : first;
    return new Range(first, last, tokens.accept("/") ? tokens.integer(1, HIGHEST_NUMBER) : 1);
  }

  private Direction direction() {
    for (Direction direction : Direction.values()) {
      if (tokens.accept(direction.arrow())) {
        return direction;
      }
    }
    throw tokens.mistake(SyntaxProblem.ARROW);
  }
}
