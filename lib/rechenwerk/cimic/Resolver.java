package rechenwerk.cimic;

import java.util.List;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.process.Detail;
import rechenwerk.process.Instruction;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;
import rechenwerk.process.Operand;

/** Finds what the instructions of one task or procedure name. */
final class Resolver {
  private final Unit unit;
  private final Globals globals;
  private final Layout layout;
  private final Diagnostics diagnostics;

  /** Whether every global that is used must be defined. */
  private final boolean whole;

  Resolver(Unit unit, Globals globals, Layout layout, Diagnostics diagnostics, boolean whole) {
    this.diagnostics = diagnostics;
    this.unit = unit;
    this.globals = globals;
    this.layout = layout;
    this.whole = whole;
  }

  Instruction resolve(Order order) {
    Opcode.Syntax syntax = order.opcode().syntax();
    Detail detail = order.format().isEmpty() ? order.detail() : formats(order);
    Operand operand = layout.shared(operand(order));
    if (syntax == Opcode.Syntax.STORE || syntax == Opcode.Syntax.TARGET) {
      requireVariable(order);
    }
    SourceLine origin = order.line().origin();
    return new Instruction(
        order.opcode(), order.mode(), Mode.NOTHING, operand, target(order), detail, origin);
  }

  static void requireVariable(Order order) {
    if (!(order.reference() instanceof Reference.Place place && place.storage().isVariable())) {
      throw order.line().rejected(order.opcode().mnemonic() + " needs a variable here");
    }
  }

  /** The task or procedure that an instruction names, as this module declares it. */
  Unit callee(Order order) {
    Reference.Callee named = (Reference.Callee) order.reference();
    if (find(order, named.name()) instanceof Unit found && found.heading().equals(named)) {
      return found;
    }
    throw order.line().rejected(named.name() + " is not declared as " + named);
  }

  /** The label array of an indexed jump. */
  Space labelArray(Order jump) {
    return space(jump, (Reference.Place) jump.reference());
  }

  /** The place of a label among the unit's own instructions. */
  int placeOf(String name, CimicLine user) {
    if (unit.scope().findHere(name).orElse(null) instanceof Symbol.Label label) {
      return label.place();
    }
    throw user.rejected("there is no LOC " + name + "() in " + unit.name());
  }

  private int target(Order order) {
    if (order.reference() instanceof Reference.Target target) {
      return layout.entryOf(unit) + placeOf(target.label(), order.line());
    }
    if (!(order.reference() instanceof Reference.Callee)) {
      return Instruction.NO_TARGET;
    }
    Unit callee = globals.of(callee(order));
    if (whole && callee.isExternal()) {
      throw missing(order, "no module has the code of " + callee.name() + "; add the one that has");
    }
    return layout.numberOf(callee);
  }

  private Operand operand(Order order) {
    if (order.reference() instanceof Reference.Constant constant) {
      requireAgreement(order, constant);
      int address = layout.addressOf(constant.value());
      return Operand.fixed(constant.name(), address, order.mode().size());
    }
    if (!(order.reference() instanceof Reference.Place place)) {
      return Operand.NONE;
    }
    Space space = globals.of(space(order, place));
    Optional<String> lack = Globals.lackOf(space);
    if (whole && lack.isPresent()) {
      throw missing(order, lack.get());
    }
    if (!isWithin(order, place, space)) {
      return outside(order, space);
    }
    Layout.Home home = layout.homeOf(space);
    int size = space.mode().size();
    return new Operand(
        space.name(),
        home.level(),
        home.start(),
        space.storage() == Storage.PARAM,
        place.offset() * size,
        place.indexed(),
        place.count() * size,
        space.cells());
  }

  private Space space(Order order, Reference.Place place) {
    if (!(find(order, place.name()) instanceof Space space)) {
      throw order.line().rejected(place.name() + " is not declared with SPACE");
    }
    if (!space.mode().equals(order.mode()) || space.storage() != place.storage()) {
      String declared = space.mode() + " " + space.storage();
      throw order.line().rejected(space.name() + " is declared as " + declared);
    }
    if (place.storage() == Storage.CODE && unit.scope().findHere(place.name()).isEmpty()) {
      throw order.line().rejected("a jump cannot leave " + unit.name() + " (4-3.1)");
    }
    return space;
  }

  private static boolean isWithin(Order order, Reference.Place place, Space space) {
    if (place.indexed() && !space.isArray()) {
      throw order.line().rejected(space.name() + " is no array; leave out the +");
    }
    int first = place.indexed() ? 0 : place.offset();
    return first >= 0 && first + place.count() <= space.count();
  }

  /** A LOAD is forgiven, since the report's own test program prints one element too many. */
  private Operand outside(Order order, Space space) {
    String size = space.count() + "*" + space.mode();
    String message = "this reaches outside " + space.name() + ", which is " + size;
    if (order.opcode() != Opcode.LOAD) {
      throw order.line().rejected(message);
    }
    diagnostics.add(order.line().warning(message + "; it loads zero or blanks"));
    int address = layout.addressOf(Literal.initial(space.mode()));
    return Operand.fixed(space.name(), address, space.mode().size());
  }

  private void requireAgreement(Order order, Reference.Constant constant) {
    Optional<Symbol> declared = unit.scope().find(constant.name());
    boolean agrees =
        declared.orElse(null) instanceof Space space
            && space.storage() == Storage.CONST
            && space.mode().equals(order.mode())
            && space.values().equals(List.of(new Space.Stretch(1, constant.value(), "")));
    if (declared.isPresent() && !agrees) {
      Location place = declared.get().line().origin().location();
      throw order.line().rejected(constant.name() + " is declared otherwise at " + place);
    }
  }

  private Detail formats(Order order) {
    if (find(order, order.format()) instanceof Symbol.FormatList list) {
      return new Detail.Formats(list.elements());
    }
    throw order.line().rejected(order.format() + " is not declared with FORMAT");
  }

  private Symbol find(Order order, String name) {
    return unit.scope()
        .find(name)
        .orElseThrow(() -> order.line().rejected(name + " is not declared"));
  }

  private static Rejection missing(Order order, String message) {
    return order.line().asWritten().rejected(message);
  }
}
