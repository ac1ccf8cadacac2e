package rechenwerk.ps440;

/** Looks at a place as something of another kind: by a selector or by an equivalence. */
final class Selections {
  private final Checker checker;
  private final Position position;

  Selections(Checker checker, Position position) {
    this.checker = checker;
    this.position = position;
  }

  static boolean isOfRegister(Place place) {
    return place instanceof Place.Half half && half.word() instanceof Place.InRegister
        || place instanceof Place.Part part && part.word() instanceof Place.InRegister;
  }

  /** Applies a selector (I 8.2.4). */
  Place select(Symbol.Selector selector, Place base) {
    if (base instanceof Place.InRegister held) {
      return ofRegister(selector, held);
    }
    if (base instanceof Place.Part || base instanceof Place.Half || base instanceof Place.Point) {
      throw new Rejection(
          position, "a selector cannot be applied to a " + base.kind() + " like this (I 8.2.4)");
    }
    Kind kind = selector.kind() == Kind.PART ? Kind.FULL : selector.kind();
    if (base instanceof Place.Cell && kind != Kind.SHORT) {
      throw new Rejection(position, "index cells are half words, so only a SHORT selector fits");
    }
    if (base.kind() == Kind.SHORT && kind != Kind.SHORT) {
      checker.warning(
          position, "a SHORT object may lie at an odd address; use a SHORT selector (II 4.6)");
    }
    Place moved = base.at(base.address().plus(selector.index()));
    Place selected = base instanceof Place.Cell ? moved : asCore(moved, kind.size());
    return selector.kind() == Kind.PART ? new Place.Part(selector.mask(), selected) : selected;
  }

  /** What an equivalence of this kind stands for (I 2.8.14, II 4.5). */
  Place equate(Kind kind, Place target) {
    if (isOfRegister(target)) {
      throw new Rejection(position, "an equivalence cannot select from a register (I 8.2.4)");
    }
    if (target.address().hasEffects()) {
      throw new Rejection(position, "an equivalence cannot hold assignments or statements");
    }
    return retype(kind, target);
  }

  /** A place under another main attribute. */
  Place retype(Kind kind, Place target) {
    if (kind.isCode() && target instanceof Place.Point point) {
      return new Place.Point(kind, point.label(), point.far());
    }
    if (kind.isCore() && target instanceof Place.Memory memory) {
      // Even so, a write to a constant is found only at run time (I 2.8.12).
      return new Place.Memory(kind.size(), memory.address());
    }
    if (kind.isCore() && target instanceof Place.ControlWord) {
      return asCore(target, kind.size());
    }
    if (kind != target.kind()) {
      throw new Rejection(
          position, kind + " cannot be equivalent to " + target.kind() + " (II 4.5)");
    }
    return target;
  }

  private Place ofRegister(Symbol.Selector selector, Place.InRegister held) {
    boolean word = held.register().size() == Size.FULL;
    if (word && selector.kind() == Kind.SHORT && selector.index() <= 1) {
      return new Place.Half(held, selector.index() == 1);
    }
    if (word && selector.kind() == Kind.PART && selector.index() == 0) {
      return new Place.Part(selector.mask(), held);
    }
    throw new Rejection(
        position,
        "of the registers, RA, RQ, RD and RH take a SHORT selector with the index 0 or 1, or a PART"
            + " selector with the index 0 (I 8.2.4)");
  }

  private Place asCore(Place place, Size size) {
    if (place instanceof Place.Memory memory) {
      return new Place.Memory(size, memory.address(), memory.constant());
    }
    if (size == Size.LONG) {
      throw new Rejection(position, "the Leitblock can be read only word by word (I 5.5)");
    }
    long side = place.address().offset() & 1;
    return size == Size.FULL
        ? place
        : new Place.Half(place.at(place.address().plus(-side)), side == 1);
  }
}
