package rechenwerk.pearl;

import java.util.List;
import java.util.stream.Collectors;

/** Generates the declarations of one module, task or procedure. */
final class SpaceGenerator {
  private final Code code;

  SpaceGenerator(Code code) {
    this.code = code;
  }

  /** Declares data, an array of labels or a format. Other symbols need no space. */
  void declare(Symbol symbol) {
    if (symbol instanceof Symbol.Datum datum && needsSpace(datum)) {
      code.mark(symbol.name().position());
      boolean preset = symbol.home().block() == 0 || symbol.shape().constant();
      space(datum, preset ? datum.preset().stream().map(Spelling::value).toList() : List.of());
    } else if (symbol instanceof Symbol.Label array && array.shape().isArray()) {
      code.mark(symbol.name().position());
      elements(array, array.targets().stream().map(Spelling::name).toList());
    } else if (symbol instanceof Symbol.Format format) {
      code.markStatement(symbol.name().position());
      format(Spelling.name(format), format.items(), symbol.name().position());
    }
  }

  void format(String name, List<FormatItem> items, Position origin) {
    code.from(origin);
    code.emit("FORMAT", name + "()");
    items.forEach(this::item);
    code.emit("ENDFORMAT");
  }

  /** The declaration of a parameter that has no name, because its procedure is only specified. */
  void anonymous(Token name, Shape shape) {
    space(
        new Symbol.Datum(name, shape, new Symbol.Home(Symbol.Level.PARAMETER, 1, 0), List.of()),
        List.of());
  }

  /** A signal is named by its kind, and a constant name of this module by its value. */
  private static boolean needsSpace(Symbol.Datum datum) {
    return !datum.is(Sort.SIGNAL) && (datum.isGlobal() || datum.knownValue().isEmpty());
  }

  private void space(Symbol symbol, List<String> values) {
    Shape shape = symbol.shape();
    String reference = Spelling.reference(symbol, shape.isArray() ? shape.elements() : 0);
    if (values.size() > 1) {
      elements(symbol, values);
    } else {
      code.emit("SPACE", reference + (values.isEmpty() ? "" : " A " + values.get(0)));
    }
    boolean shared = symbol.isGlobal() || symbol.home().level() == Symbol.Level.PARAMETER;
    if (shared && shape.bounds().size() > 1) {
      String bounds = shape.bounds().stream().map(String::valueOf).collect(Collectors.joining(","));
      code.emit("BOUNDS", Spelling.name(symbol) + "()", bounds);
    }
  }

  /** 2-4.2: the last value also goes to all the elements after it. */
  private void elements(Symbol array, List<String> values) {
    int size = array.shape().elements();
    String mode = Spelling.mode(array);
    code.emit("SPACE", Spelling.reference(array, size) + "+");
    for (int index = 0; index < values.size(); index++) {
      int count = index == values.size() - 1 ? size - index : 1;
      String run = "(" + (count == 1 ? "" : count + "*" + mode) + ")";
      code.emit("SPACE", mode, Spelling.storageClass(array), run, "A", values.get(index));
    }
  }

  private void item(FormatItem item) {
    if (item instanceof FormatItem.Group group) {
      code.emit("GROUP", group.times());
      group.items().forEach(this::item);
      code.emit("ENDGROUP");
    } else if (item instanceof FormatItem.Element element) {
      String numbers =
          element.numbers().stream().map(number -> " " + number).collect(Collectors.joining());
      code.emit("ITEM", element.times(), element.key() + numbers);
    }
  }
}
