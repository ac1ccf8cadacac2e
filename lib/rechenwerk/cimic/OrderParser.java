package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;
import rechenwerk.periphery.Opening;
import rechenwerk.process.Detail;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;
import rechenwerk.process.Signal;

/** Reads one instruction, as the syntax in the instruction table asks. */
final class OrderParser {
  private static final Map<String, Opcode> OPCODES =
      Stream.of(Opcode.values()).collect(Collectors.toMap(Opcode::mnemonic, opcode -> opcode));

  private static final Pattern OPERATION = Pattern.compile("([A-Z]+)(,I)?");
  private static final Pattern PLACE = Pattern.compile("(" + Words.SYMBOL + ")\\((.*)\\)(\\+)?");
  private static final Pattern CONSTANT = Pattern.compile("(" + Words.SYMBOL + "|)\\(\\)");
  private static final Pattern OPTION_NAME = Pattern.compile(Words.SYMBOL);
  private static final Pattern OPTION_VALUE =
      Pattern.compile("\\d+|'[01]+'B1|'[0-7]+'B3|" + Words.SYMBOL);

  private final Words words;
  private final Opcode opcode;
  private final boolean toLabel;
  private Mode mode = Mode.NOTHING;
  private Optional<Mode> converted = Optional.empty();
  private Reference reference = Reference.NONE;
  private String format = "";
  private Detail detail = Detail.NONE;

  private OrderParser(Words words) {
    this.words = words;
    Matcher operation = words.expect(OPERATION, "an operation such as LOAD");
    Opcode plain = OPCODES.get(operation.group(1));
    if (plain == null) {
      throw words.rejectLast("there is no operation " + Diagnostic.quote(operation.group(1)));
    }
    this.toLabel = operation.group(2) != null && plain.syntax() == Opcode.Syntax.JUMP;
    this.opcode = toLabel ? plain : OPCODES.get(operation.group());
    if (opcode == null) {
      throw words.rejectLast("only jumps and PASS can take an address; leave out ,I");
    }
  }

  static Order parse(Words words) {
    return new OrderParser(words).order();
  }

  private Order order() {
    switch (opcode.syntax()) {
      case BARE -> words.expectEnd();
      case MODE, OPTIONAL_MODE -> modeAlone();
      case SOURCE, TARGET -> operand(false);
      case STORE -> store();
      case ELEMENTS, OPTIONAL_ELEMENTS -> operand(true);
      case FORMATTED -> formatted();
      case JUMP -> jump();
      case PROCEDURE -> reference = Reference.Callee.read(words, List.of(Unit.Kind.PROC));
      case TASK, OPTIONAL_TASK -> task();
      case ON -> reaction();
      case OPTION -> option();
      case ACCESS -> access();
    }
    return new Order(words.line(), opcode, mode, reference, converted.orElse(mode), format, detail);
  }

  private void modeAlone() {
    if (words.hasNext() || opcode.syntax() == Opcode.Syntax.MODE) {
      mode = Modes.read(words, opcode.kinds());
    }
  }

  private void operand(boolean counted) {
    mode = Modes.read(words, opcode.kinds());
    if (words.hasNext() || opcode.syntax() != Opcode.Syntax.OPTIONAL_ELEMENTS) {
      Storage storage = words.oneOf(Storage.ALL);
      reference = storage == Storage.CONST ? constant() : place(storage, counted);
    }
  }

  private Reference constant() {
    if (!Modes.DATA.contains(mode.kind())) {
      throw words.rejectLast(mode + " has no constants; name a declared one");
    }
    String name = words.expect(CONSTANT, "a symbol such as NAME(), or ()").group(1);
    return new Reference.Constant(name, Literal.read(words, mode));
  }

  private Reference place(Storage storage, boolean counted) {
    Matcher parts = words.expect(PLACE, () -> "a symbol such as NAME() or NAME(2*" + mode + ")+");
    int offset = parts.group(2).isEmpty() ? 0 : Modes.count(words, parts.group(2), mode);
    int count = counted && words.accept("N") ? words.number(1, Mode.MAX_INT) : 1;
    return new Reference.Place(storage, parts.group(1), offset, parts.group(3) != null, count);
  }

  private void store() {
    operand(true);
    if (words.accept("C")) {
      converted = Optional.of(Modes.read(words, Modes.DATA));
      if (!ModeRules.converts(converted.get(), mode)) {
        throw words.rejectLast("there is no conversion from " + converted.get() + " to " + mode);
      }
    }
  }

  private void formatted() {
    operand(false);
    words.expect("R");
    format = words.name();
  }

  private void jump() {
    words.expect(toLabel ? "INSTR" : "ADDR");
    words.expect("CODE");
    if (toLabel) {
      reference = new Reference.Target(words.name());
    } else {
      mode = Mode.of(Mode.Kind.ADDR);
      reference = place(Storage.CODE, false);
    }
  }

  private void task() {
    if (words.hasNext() || opcode.syntax() == Opcode.Syntax.TASK) {
      reference = Reference.Callee.read(words, List.of(Unit.Kind.TASK));
    }
    if (opcode == Opcode.ACTIVATE && words.accept("P")) {
      detail = new Detail.Priority(words.number(0, Mode.MAX_INT));
    }
  }

  private void reaction() {
    detail = new Detail.Reaction(words.oneOf(List.of(Signal.values())));
    if (!words.accept("SYSTEM")) {
      reference = new Reference.Target(words.name());
    }
  }

  private void option() {
    String name = words.expect(OPTION_NAME, "the name of an option").group();
    List<String> values = new ArrayList<>();
    while (words.hasNext()) {
      values.add(words.expect(OPTION_VALUE, "a number, bits or a name").group());
    }
    String list = values.isEmpty() ? "" : "(" + String.join(",", values) + ")";
    detail = new Detail.MoveOption(name + list);
  }

  private void access() {
    detail =
        new Detail.Access(
            words.oneOf(List.of(Opening.Use.values())),
            words.oneOf(List.of(Opening.Access.values())),
            words.accept("ALPHA") ? Optional.empty() : Optional.of(Modes.read(words, Modes.DATA)));
  }
}
