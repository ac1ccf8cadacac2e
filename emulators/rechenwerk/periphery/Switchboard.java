package rechenwerk.periphery;

import java.util.List;
import java.util.function.Function;
import rechenwerk.core.Abort;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.UsageException;

/**
 * The plant as an operator reaches it. Names and values are written as in a plant script, and a
 * wrong one is a {@link UsageException} that says why.
 */
public final class Switchboard {
  private final Plant plant;
  private final Directory directory;
  private final Paper paper;
  private final Surroundings surroundings;

  Switchboard(Plant plant, Directory directory, Paper paper, Surroundings surroundings) {
    this.plant = plant;
    this.directory = directory;
    this.paper = paper;
    this.surroundings = surroundings;
  }

  /** The program's spelling of an interrupt's name. */
  public String interrupt(String name) {
    return read(name, directory::interrupt);
  }

  /** The process input of this name. */
  public Device input(String name) {
    return read(name, line -> directory.device(line, Directory.Role.INPUT));
  }

  /** Gives an input a value from now on. */
  public void set(Device input, String value) {
    int number = read(value, line -> PlantParser.value(line, input));
    Schedule now = new Schedule(surroundings.now(), 0, 0);
    plant.quantityOf(input).schedule(now, new Quantity.Jump(List.of(number)));
  }

  /** Shows and ends the lines that the program has begun, so that the console can write. */
  public void endLines() {
    paper.finish();
  }

  private static <T> T read(String word, Function<ScriptLine, T> reading) {
    try {
      return reading.apply(new ScriptLine(new SourceLine(Location.of(""), word)));
    } catch (Abort mistake) {
      throw new UsageException(mistake.getMessage());
    }
  }
}
