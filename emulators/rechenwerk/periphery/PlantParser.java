package rechenwerk.periphery;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.periphery.Directory.Role;

/** Reads the plant script that {@code docs/plant.md} describes, and reports every wrong line. */
final class PlantParser {
  private static final String HEADING = "PLANT";
  private static final int VERSION = 1;
  private static final Pattern BITS = Pattern.compile("'([01]{1,24})'B1?");

  private final Plant plant;
  private final Directory directory;
  private final Diagnostics diagnostics;
  private ScriptLine line;

  PlantParser(Plant plant, Directory directory, Diagnostics diagnostics) {
    this.plant = plant;
    this.directory = directory;
    this.diagnostics = diagnostics;
  }

  void parse(SourceText script) {
    boolean first = true;
    for (SourceLine source : script.withoutSequenceNumbers().lines()) {
      line = new ScriptLine(source);
      if (line.atEnd()) {
        continue;
      }
      boolean isHeading = first && line.accept(HEADING);
      first = false;
      try {
        statement(isHeading);
      } catch (Abort mistake) {
        diagnostics.add(mistake.diagnostic(source.location()));
        if (isHeading) {
          return;
        }
      }
    }
  }

  private void statement(boolean isHeading) {
    if (isHeading) {
      version();
    } else if (line.accept("FLOW")) {
      flow();
    } else if (line.accept("LIMIT")) {
      limit();
    } else if (line.accept("POINT")) {
      point();
    } else {
      event();
    }
    line.expectEnd();
  }

  private void version() {
    if (line.number().compareTo(BigDecimal.valueOf(VERSION)) != 0) {
      throw line.mistake(
          "this Rechenwerk reads version " + VERSION + " of plant scripts; use a newer one");
    }
  }

  private void event() {
    boolean timed = List.of("AT", "AFTER", "ALL").contains(line.peek());
    Schedule schedule = schedule();
    if (line.accept("TRIGGER")) {
      plant.interrupts().add(schedule, directory.interrupt(line));
    } else if (line.accept("SET")) {
      set(schedule);
    } else if (line.accept("RAMP")) {
      ramp(schedule);
    } else {
      throw line.expected(
          timed
              ? "TRIGGER, SET or RAMP"
              : "AT, AFTER, ALL, TRIGGER, SET, RAMP, FLOW, LIMIT or POINT");
    }
  }

  /** As in ACTIVATE, but ALL alone first acts after one period, when the program is ready. */
  private Schedule schedule() {
    OptionalLong given = firstTime();
    if (!line.accept("ALL")) {
      return new Schedule(given.orElse(plant.start()), 0, 0);
    }
    long period = line.period();
    long from = given.orElse(plant.start());
    long first = given.orElse(plant.start() + period);
    long last = Long.MAX_VALUE;
    if (line.accept("UNTIL")) {
      last = nextOccurrence(line.clock(), from);
    } else if (line.accept("DURING")) {
      last = from + line.duration();
    }
    if (last < first) {
      throw line.mistake("the series would end before its first time");
    }
    return new Schedule(first, period, last);
  }

  private OptionalLong firstTime() {
    if (line.accept("AT")) {
      return OptionalLong.of(nextOccurrence(line.clock(), plant.start()));
    }
    return line.accept("AFTER")
        ? OptionalLong.of(plant.start() + line.duration())
        : OptionalLong.empty();
  }

  private static long nextOccurrence(long timeOfDay, long from) {
    return from + Math.floorMod(timeOfDay - from, Times.DAY);
  }

  private void set(Schedule schedule) {
    Device input = directory.device(line, Role.INPUT);
    line.expect("TO");
    List<Integer> values = new ArrayList<>();
    do {
      values.add(value(input));
    } while (!line.atEnd());
    plant.quantityOf(input).schedule(schedule, new Quantity.Jump(values));
  }

  private void ramp(Schedule schedule) {
    Device input = directory.device(line, Role.INPUT);
    line.expect("TO");
    int target = value(input);
    line.expect("IN");
    plant.quantityOf(input).schedule(schedule, new Quantity.Ramp(target, line.period()));
  }

  private void limit() {
    Device input = directory.device(line, Role.INPUT);
    line.expect("FROM");
    int least = value(input);
    line.expect("TO");
    int most = value(input);
    if (most < least) {
      throw line.mistake("the upper limit is below the lower one");
    }
    plant.quantityOf(input).limit(least, most);
  }

  private void flow() {
    Quantity quantity = plant.quantityOf(directory.device(line, Role.INPUT));
    line.expect("BY");
    double amount = line.number().doubleValue();
    line.expect("PER");
    double rate = amount / line.period();
    boolean proportional = line.accept("TIMES");
    if (!proportional && !line.accept("WHILE")) {
      quantity.addFlow(() -> rate);
      return;
    }
    Device output = directory.device(line, Role.OUTPUT);
    IntUnaryOperator factor = proportional ? sent -> sent : condition(output);
    Channel channel = plant.channelOf(output);
    Wires wires = new Wires(output);
    channel.addFollower(quantity);
    quantity.addFlow(() -> rate * factor.applyAsInt(channel.lastSent(wires)));
  }

  private IntUnaryOperator condition(Device output) {
    if (!line.accept("IS")) {
      return sent -> sent == 0 ? 0 : 1;
    }
    int wanted = value(output);
    return sent -> sent == wanted ? 1 : 0;
  }

  private void point() {
    Device screen = directory.device(line, Role.SCREEN);
    plant.pointsOf(screen).add(new Spot(coordinate(), coordinate()));
  }

  private double coordinate() {
    double coordinate = line.number().doubleValue();
    if (Math.abs(coordinate) > 1) {
      throw line.mistake("a point is a place on the screen, from -1 to 1 in each direction");
    }
    return coordinate;
  }

  private int value(Device endpoint) {
    return value(line, endpoint);
  }

  /** Takes a number or a bit string that fits the endpoint. */
  static int value(ScriptLine line, Device endpoint) {
    Wires wires = new Wires(endpoint);
    Matcher bits = BITS.matcher(line.peek());
    if (line.peek().matches("[+-]?\\d{1,9}")) {
      int number = line.number().intValue();
      if (number < wires.least() || number > wires.most()) {
        throw line.mistake(wires.outOfRange(Integer.toString(number)));
      }
      return number;
    }
    if (!bits.matches()) {
      throw line.expected("a whole number, or bits such as '101'B1");
    }
    line.take("bits");
    try {
      return wires.encode(
          new Value.Bits(Integer.parseInt(bits.group(1), 2), bits.group(1).length()));
    } catch (TransferFailure tooLong) {
      throw line.mistake(tooLong.getMessage());
    }
  }
}
