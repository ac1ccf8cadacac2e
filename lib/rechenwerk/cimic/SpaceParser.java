package rechenwerk.cimic;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.periphery.Device;
import rechenwerk.periphery.Value;
import rechenwerk.process.Mode;
import rechenwerk.process.Mode.Kind;

/** Reads SPACE in all its forms (section 3.9 of the STAGE 2 report), BOUNDS and CONNECT. */
final class SpaceParser {
  private static final Pattern HEAD = Pattern.compile("(" + Words.SYMBOL + "|)\\((.*)\\)(\\+)?");
  private static final Pattern LABEL = Pattern.compile("(" + Words.SYMBOL + ")(?:\\(\\))?");
  private static final Pattern BOUNDS = Pattern.compile("\\d{1,7}(,\\d{1,7}){0,2}");
  private static final Pattern CHANNEL = Pattern.compile("[A-Z0-9._*]+");
  private static final Set<Kind> OF_THE_MODULE = EnumSet.of(Kind.SEMA, Kind.ITRP, Kind.DEVICE);
  private static final Set<Kind> SINGLE = EnumSet.of(Kind.SEMA, Kind.ITRP, Kind.FILE);

  /** SPACE, the mode and the class stand before the symbol. */
  private static final int SYMBOL_WORD = 3;

  /** The array whose elements are being listed, while some are missing. */
  private Space listed;

  private int missing;

  /** Reads the rest of a SPACE line, in a task or procedure or else in the module. */
  void space(Words words, Scope scope, Optional<Unit> unit) {
    Mode mode = Modes.read(words, Modes.DECLARABLE);
    Storage storage = words.oneOf(Storage.ALL);
    Matcher head = words.expect(HEAD, "a symbol such as NAME() or NAME(5*" + mode + ")");
    OptionalInt count = count(words, head.group(2), mode);
    if (head.group(1).isEmpty()) {
      listElements(words, mode, storage, count.orElse(1));
      return;
    }
    Space space = new Space(head.group(1), words.line(), mode, storage, count);
    scope.declare(space);
    requireHome(space, unit);
    requireShape(space);
    if (storage.isParameter()) {
      unit.orElseThrow().parameters().add(space);
    }
    if (head.group(3) != null) {
      requireValues(space);
      listed = space;
      missing = space.count();
    } else if (words.hasNext() || mode.is(Kind.ADDR)) {
      requireValues(space);
      space.append(stretch(words, mode, space.count()));
    }
  }

  /** Whether an array still waits for elements. */
  boolean isListing() {
    return missing > 0;
  }

  /** Called before each line; one that is no element ends a list. */
  void endListBefore(Words words) {
    boolean element = words.peek().equals("SPACE") && words.peek(SYMBOL_WORD).startsWith("(");
    if (missing > 0 && !element && !words.peek().equals("LINE")) {
      int lacking = missing;
      missing = 0;
      throw listed.line().rejected(listed.name() + " lacks elements: list " + lacking + " more");
    }
  }

  static void bounds(Words words, Scope scope) {
    Space space = declared(words, scope);
    String text = words.expect(BOUNDS, "one to three bounds such as 2,3").group();
    List<Integer> bounds = Stream.of(text.split(",")).map(Integer::valueOf).toList();
    double product = bounds.stream().mapToDouble(bound -> bound).reduce(1, (all, one) -> all * one);
    if (product != space.count()) {
      throw words.rejectLast("the product of the bounds must be " + space.count());
    }
    space.setBounds(bounds);
  }

  static void connect(Words words, Scope scope) {
    Space space = declared(words, scope);
    if (!space.mode().is(Kind.DEVICE) || space.devices().size() == space.count()) {
      throw words.rejectLast(space.name() + " has no device left to connect");
    }
    Device.Kind kind = words.oneOf(List.of(Device.Kind.values()));
    Device.Direction direction = words.oneOf(List.of(Device.Direction.values()));
    String channel = words.expect(CHANNEL, "a channel such as DIGOUTS*2").group();
    int first = words.number(1, Value.WORD_BITS);
    Device.Wiring wiring =
        new Device.Wiring(channel, first, words.number(1, Value.WORD_BITS - first + 1));
    int index = space.isArray() ? space.devices().size() + 1 : Device.SINGLE;
    space.devices().add(new Device(space.name(), index, kind, direction, wiring));
  }

  private static Space declared(Words words, Scope scope) {
    String name = words.name();
    if (scope.findHere(name).orElse(null) instanceof Space space) {
      return space;
    }
    throw words.rejectLast("declare " + name + " with SPACE before this line, at the same level");
  }

  private static OptionalInt count(Words words, String size, Mode mode) {
    if (size.isEmpty()) {
      return OptionalInt.empty();
    }
    int count = Modes.count(words, size, mode);
    if (count < 1) {
      throw words.rejectLast("an array has at least one element");
    }
    return OptionalInt.of(count);
  }

  private void listElements(Words words, Mode mode, Storage storage, int count) {
    if (missing == 0) {
      throw words.rejectLast("no array lacks elements here; give the space a symbol");
    }
    int lacking = missing;
    missing = Math.max(0, lacking - count);
    if (!mode.equals(listed.mode()) || storage != listed.storage()) {
      String wanted = listed.mode() + " " + listed.storage();
      throw words.rejectLast("the elements of " + listed.name() + " are " + wanted);
    }
    if (count > lacking) {
      throw words.rejectLast(listed.name() + " has room for only " + lacking + " more");
    }
    listed.append(stretch(words, mode, count));
  }

  private static Space.Stretch stretch(Words words, Mode mode, int count) {
    if (mode.is(Kind.ADDR)) {
      words.expect("A");
      return new Space.Stretch(count, Literal.of(0), words.expect(LABEL, "a label").group(1));
    }
    Literal value = words.hasNext() ? Literal.read(words, mode) : Literal.initial(mode);
    return new Space.Stretch(count, value, "");
  }

  private static void requireHome(Space space, Optional<Unit> unit) {
    Storage storage = space.storage();
    if (storage != Storage.CONST && storage.belongsToModule() == unit.isPresent()) {
      String home = unit.isPresent() ? "outside" : "within";
      throw space.line().rejected("declare a " + storage + " " + home + " tasks and procedures");
    }
    if (storage.isParameter() && unit.orElseThrow().isTask()) {
      throw space.line().rejected("a task has no parameters (5-5); declare a LOCAL");
    }
    if (OF_THE_MODULE.contains(space.mode().kind()) && !storage.belongsToModule()) {
      throw space.line().rejected("declare a " + space.mode() + " as MODUL or GLOBAL");
    }
  }

  private static void requireShape(Space space) {
    if (space.mode().is(Kind.ADDR) != (space.storage() == Storage.CODE)) {
      throw space.line().rejected("the mode ADDR and the class CODE go only with each other");
    }
    if (space.isArray() && SINGLE.contains(space.mode().kind())) {
      throw space.line().rejected("there are no arrays of " + space.mode());
    }
  }

  private static void requireValues(Space space) {
    if (space.storage().isParameter()) {
      throw space.line().rejected("a parameter gets its value from the call; leave it out");
    }
  }
}
