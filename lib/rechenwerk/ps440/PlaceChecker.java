package rechenwerk.ps440;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works out what designations stand for (I 8.2). */
final class PlaceChecker {
  private final Checker checker;

  /** While an equivalence is being declared, takes the names that it uses. */
  private Consumer<Expression.Name> onlooker = name -> {};

  PlaceChecker(Checker checker) {
    this.checker = checker;
  }

  /** A place whose name must have been declared. */
  Place place(Expression designation) {
    return place(designation, Optional.empty());
  }

  /** A place whose name may yet be declared, if it is put to this use. */
  Place place(Expression designation, Optional<Forwards.Use> use) {
    return checker.node(
        designation.position(),
        () -> checker.expansions.substituting(designation, actual -> resolve(actual, use)));
  }

  /** A place that is read or written as data. */
  Place data(Expression designation) {
    Place place = place(designation);
    if (place instanceof Place.Point point) {
      throw new Rejection(
          designation.position(),
          "a "
              + point.kind()
              + " has no value; its address is REF "
              + point.label().name()
              + " (I 7.2.3)");
    }
    Place word = place instanceof Place.Part part ? part.word() : place;
    if (word instanceof Place.Memory && word.size() != Size.SHORT && isOdd(word.address())) {
      checker.warning(
          designation.position(),
          "a "
              + word.size()
              + " object lies at an even address; indices count half words (I 8.2.3)");
    }
    return place;
  }

  /** A place that is written. */
  Place variable(Expression designation) {
    Place place = data(designation);
    Place word = place instanceof Place.Part part ? part.word() : place;
    if (word instanceof Place.Memory memory && memory.constant()) {
      throw new Rejection(
          designation.position(), "this is a constant, declared with IS; use PRESET (I 2.8.12)");
    }
    if (word instanceof Place.InRegister held && !held.register().isAssignable()) {
      throw new Rejection(designation.position(), held.register() + " can only be read (I 7.2.1)");
    }
    if (word instanceof Place.ControlWord control && !control.privileged()) {
      throw new Rejection(designation.position(), "LEIT can only be read (II 4.3.2.4)");
    }
    if (Selections.isOfRegister(place) || place instanceof Place.Half) {
      throw new Rejection(designation.position(), "a selector can only read here (I 8.2.4)");
    }
    return place;
  }

  /** The address of an object, as REF gives it (I 7.2.3). */
  Address addressOf(Expression designation) {
    Place place = place(designation, Optional.of(Forwards.Use.REFERENCE));
    if (place instanceof Place.Point point) {
      return Address.of(new Address.Named(point.label(), false));
    }
    if (place instanceof Place.Cell || place instanceof Place.Memory) {
      return place.reference();
    }
    throw new Rejection(
        designation.position(), "registers, PART objects and LEIT have no address (I 7.2.3)");
  }

  /** Checks a designation, and shows each name in it to an onlooker. */
  Place watching(Supplier<Place> check, Consumer<Expression.Name> watcher) {
    Consumer<Expression.Name> outer = onlooker;
    onlooker = watcher;
    try {
      return check.get();
    } finally {
      onlooker = outer;
    }
  }

  private static boolean isOdd(Address address) {
    return address.base().isPresent()
        && address.offset() % 2 != 0
        && address.terms().stream().allMatch(term -> term.factor() % 2 == 0);
  }

  private Place resolve(Expression designation, Optional<Forwards.Use> use) {
    // In a reference, a name that comes later may be indexed; a label that comes later may not.
    Optional<Forwards.Use> baseUse = use.filter(Forwards.Use.REFERENCE::equals);
    if (designation instanceof Expression.Name name) {
      return named(name, use);
    }
    if (designation instanceof Expression.RegisterName name) {
      return new Place.InRegister(name.register());
    }
    if (designation instanceof Expression.Indexed indexed) {
      return indexed(place(indexed.base(), baseUse), indexed);
    }
    if (designation instanceof Expression.Selected selected) {
      Symbol.Selector selector = selector(selected.selector());
      return new Selections(checker, selected.position())
          .select(selector, place(selected.base(), baseUse));
    }
    if (designation instanceof Expression.Dereferenced pointed) {
      Address address = sum(Address.ZERO, pointed.address());
      return pointed.kind() == Kind.INDEX
          ? new Place.Cell(address.distant())
          : new Place.Memory(pointed.kind().size(), address);
    }
    if (designation instanceof Expression.MacroCall call
        && call.macro().result() == Macro.Category.VAR) {
      return new MacroResults(checker).place(call);
    }
    throw new Rejection(designation.position(), "expected a variable or a register here");
  }

  private Place named(Expression.Name name, Optional<Forwards.Use> use) {
    Optional<Symbol> found =
        checker
            .scope
            .find(name.name())
            .map(Scope.Entry::symbol)
            .filter(symbol -> bindsLate(symbol, use))
            .or(() -> checker.scope.use(name));
    onlooker.accept(name);
    if (found.isEmpty()) {
      Label label = checker.forwards.add(name, use.orElseThrow(() -> checker.undeclared(name)));
      return use.get() == Forwards.Use.REFERENCE
          ? new Place.Memory(Size.FULL, Address.of(new Address.Named(label, false)))
          : new Place.Point(Kind.LABEL, label, false);
    }
    if (found.get() instanceof Symbol.Independent own) {
      return independent(own, name, use);
    }
    if (!(found.get() instanceof Symbol.Dependent dependent)) {
      throw new Rejection(name.position(), name.name() + " is a selector, so OF must follow it");
    }
    checker.count(name.position(), dependent.weight(), true);
    if (dependent.place() instanceof Place.Point point && use.isPresent()) {
      checker.forwards.checkTransfer(name, settled(use.get(), point.kind()), point.kind());
    }
    return dependent.place();
  }

  /** Jumps and references may mean a local that comes later, even if a global is known (I 2.6). */
  private static boolean bindsLate(Symbol symbol, Optional<Forwards.Use> use) {
    if (!(symbol instanceof Symbol.Independent own) || use.isEmpty()) {
      return false;
    }
    Kind kind = own.head().kind();
    return use.get() == Forwards.Use.REFERENCE
        || kind.isCode() && settled(use.get(), kind) == use.get();
  }

  private Place independent(
      Symbol.Independent own, Expression.Name name, Optional<Forwards.Use> use) {
    Attributes head = own.head();
    if (head.kind().isCode()) {
      Forwards.Use settled = settled(use.orElse(Forwards.Use.REFERENCE), head.kind());
      Label label = checker.forwards.add(name, settled);
      return new Place.Point(head.kind(), label, head.data() || own.external());
    }
    Label label = bindsLate(own, use) ? checker.forwards.add(name, use.get()) : own.label();
    Address address = Address.of(new Address.Named(label, !head.data()));
    return head.kind() == Kind.INDEX
        ? new Place.Cell(address)
        : new Place.Memory(head.kind().size(), address, own.constant());
  }

  /** The bare name of a procedure that is known is a call. */
  private static Forwards.Use settled(Forwards.Use use, Kind kind) {
    return use == Forwards.Use.BARE && kind.isProcedure()
        ? Forwards.Use.of(Transfer.to(kind))
        : use;
  }

  private Place indexed(Place base, Expression.Indexed indexed) {
    if (base instanceof Place.Memory
        || base instanceof Place.Cell
        || base instanceof Place.ControlWord) {
      return base.at(sum(base.address(), indexed.index()));
    }
    throw new Rejection(
        indexed.position(),
        "registers, PART objects, labels and procedures cannot be indexed (I 8.2, 8.2.3)");
  }

  private Address sum(Address start, Expression index) {
    IndexSums sums = new IndexSums(start, index.position()).add(checker.values.value(index));
    if (!sums.isLinear()) {
      checker.warning(
          index.position(),
          "the report allows only sums of multiples as an index (I 8.1.8); this one changes RA");
    }
    return sums.address();
  }

  private Symbol.Selector selector(Expression.Name written) {
    return checker.expansions.substituting(
        written,
        actual -> {
          if (actual instanceof Expression.Name name
              && checker.scope.use(name).orElseThrow(() -> checker.undeclared(name))
                  instanceof Symbol.Selector selector) {
            return selector;
          }
          throw new Rejection(actual.position(), "only a selector can stand before OF");
        });
  }
}
