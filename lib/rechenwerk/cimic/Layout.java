package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.periphery.Device;
import rechenwerk.process.Instruction;
import rechenwerk.process.Mode;
import rechenwerk.process.Operand;
import rechenwerk.process.Program;
import rechenwerk.process.Routine;

/** Gives every space its cells, every instruction its place, and every thing its number. */
final class Layout {
  /** Where a space begins, at a level as {@link Operand} counts them. */
  record Home(int level, int start) {}

  private final Map<Space, Home> homes = new HashMap<>();
  private final Map<Unit, Integer> numbers = new HashMap<>();
  private final Map<Unit, Integer> entries = new HashMap<>();
  private final Map<Unit, long[]> frames = new HashMap<>();
  private final Map<Literal, Integer> constants = new HashMap<>();
  private final Map<Operand, Operand> operands = new HashMap<>();
  private final List<Program.Sema> semaphores = new ArrayList<>();
  private final List<String> interrupts = new ArrayList<>();
  private final Map<Literal, Integer> interruptInputs = new HashMap<>();
  private final List<Device> devices = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final Area statics = new Area();
  private long declaredCells;
  private int codeLength;

  void addModule(Scope module, Globals globals) {
    for (Space space : module.spaces()) {
      if (globals.of(space) == space) {
        count(space);
        addStatic(space);
      }
    }
  }

  /** Adds a task or procedure that has its code. Its parameters come first in its frame. */
  void addUnit(Unit unit) {
    numbers.put(unit, numbers.size());
    entries.put(unit, codeLength);
    codeLength += unit.orders().size();
    unit.scope().spaces().forEach(this::count);
    Area frame = new Area();
    for (Space parameter : unit.parameters()) {
      homes.put(parameter, new Home(unit.level(), frame.length()));
      frame.add(Literal.of(0), parameter.storage() == Storage.PARAM ? 1 : parameter.cells());
    }
    for (Space space : unit.scope().spaces()) {
      if (space.mode().is(Mode.Kind.ADDR)) {
        addLabels(space, unit);
      } else if (!space.isInFrame()) {
        addStatic(space);
      } else if (!space.storage().isParameter()) {
        homes.put(space, new Home(unit.level(), frame.length()));
        addValues(space, frame);
      }
    }
    frames.put(unit, frame.cells());
  }

  /** A space within a specification has no cells; nothing that refers to it is ever run. */
  Home homeOf(Space space) {
    return homes.getOrDefault(space, new Home(0, 0));
  }

  int numberOf(Unit unit) {
    return numbers.getOrDefault(unit, Instruction.NO_TARGET);
  }

  int entryOf(Unit unit) {
    return entries.get(unit);
  }

  long[] frameOf(Unit unit) {
    return frames.get(unit);
  }

  List<Routine.LocalFile> filesOf(Unit unit) {
    return unit.scope().spaces().stream()
        .filter(space -> space.mode().is(Mode.Kind.FILE))
        .filter(file -> file.isInFrame() && !file.storage().isParameter())
        .map(file -> new Routine.LocalFile(file.shownName(), homeOf(file).start()))
        .toList();
  }

  /** Equal constants share their cells. */
  int addressOf(Literal constant) {
    return constants.computeIfAbsent(constant, value -> statics.add(value, 1));
  }

  /** The one copy of an operand that all instructions with it share. */
  Operand shared(Operand operand) {
    return operands.computeIfAbsent(operand, first -> first);
  }

  Program program(List<Instruction> code, List<Routine> routines) {
    return new Program(code, routines, statics.cells(), semaphores, interrupts, devices, files);
  }

  private void count(Space space) {
    declaredCells += space.storage() == Storage.PARAM ? 1 : space.cells();
    if (declaredCells > Mode.MAX_INT) {
      String limit = Limits.format(Mode.MAX_INT);
      throw new Abort(
          space.line().error("the program declares more than " + limit + " cells; use less"));
    }
  }

  private void addStatic(Space space) {
    homes.put(space, new Home(0, statics.length()));
    switch (space.mode().kind()) {
      case SEMA -> addThing(semaphores, new Program.Sema(space.name(), initialCount(space)));
      case ITRP -> addInterrupt(space);
      case FILE -> addThing(files, space.name());
      case DEVICE -> space.devices().forEach(device -> addThing(devices, device));
      default -> addValues(space, statics);
    }
  }

  /** Names of one input are one interrupt, which goes by the first of them. */
  private void addInterrupt(Space space) {
    Optional<Literal> input = space.values().stream().map(Space.Stretch::value).findFirst();
    if (input.filter(interruptInputs::containsKey).isPresent()) {
      statics.add(Literal.of(interruptInputs.get(input.get())), 1);
    } else {
      input.ifPresent(number -> interruptInputs.put(number, interrupts.size()));
      addThing(interrupts, space.name());
    }
  }

  private <T> void addThing(List<T> things, T thing) {
    statics.add(Literal.of(things.size()), 1);
    things.add(thing);
  }

  /** The resolver reports a label that is missing. */
  private void addLabels(Space array, Unit unit) {
    homes.put(array, new Home(0, statics.length()));
    for (Space.Stretch stretch : array.values()) {
      Symbol found = unit.scope().findHere(stretch.label()).orElse(array);
      int place = found instanceof Symbol.Label label ? label.place() : 0;
      statics.add(Literal.of(entryOf(unit) + place), stretch.count());
    }
  }

  private static void addValues(Space space, Area area) {
    if (space.values().isEmpty()) {
      area.add(Literal.initial(space.mode()), space.count());
    }
    space.values().forEach(stretch -> area.add(stretch.value(), stretch.count()));
  }

  private static int initialCount(Space semaphore) {
    return semaphore.values().stream()
        .mapToInt(stretch -> stretch.value().cells().get(0).intValue())
        .sum();
  }

  /** Cells that grow at their end. */
  private static final class Area {
    private long[] cells = new long[0];
    private int length;

    /** Appends a value so many times, and gives the address of the first. */
    int add(Literal value, int times) {
      int start = length;
      int size = value.cells().size();
      length += size * times;
      if (length > cells.length) {
        cells = Arrays.copyOf(cells, Math.max(length, 2 * cells.length));
      }
      for (int index = start; index < length; index++) {
        cells[index] = value.cells().get((index - start) % size);
      }
      return start;
    }

    int length() {
      return length;
    }

    long[] cells() {
      return Arrays.copyOf(cells, length);
    }
  }
}
