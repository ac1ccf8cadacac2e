package rechenwerk.ps440;

/** What a designation stands for (I 8.2), with all equivalences and selectors applied. */
sealed interface Place {
  /** An object in core; {@code constant} if it was declared with IS. */
  record Memory(Size size, Address address, boolean constant) implements Place {
    Memory(Size size, Address address) {
      this(size, address, false);
    }

    /** The last half word or word of this object. */
    Memory last(Size part) {
      return new Memory(part, address.plus(size.halfWords() - part.halfWords()), constant);
    }
  }

  record Cell(Address address) implements Place {}

  record InRegister(Register register) implements Place {}

  /** A word of LEIT or, if privileged, of LEITSM (I 5.5). */
  record ControlWord(Address address, boolean privileged) implements Place {}

  /** A half of a register or of a control word. Halves in core have addresses of their own. */
  record Half(Place word, boolean right) implements Place {}

  /** The bits of a word at which the mask has zeros (I 2.8.7). */
  record Part(long mask, Place word) implements Place {}

  /** A label or procedure; {@code far} if it may lie in another Großseite. */
  record Point(Kind kind, Label label, boolean far) implements Place {}

  /** The size of its value. */
  default Size size() {
    if (this instanceof InRegister held) {
      return held.register().size();
    }
    return this instanceof ControlWord || this instanceof Part ? Size.FULL : Size.SHORT;
  }

  /** The main attribute; a register counts as a variable of its size (II 5.1). */
  default Kind kind() {
    if (this instanceof Cell) {
      return Kind.INDEX;
    }
    return this instanceof Part ? Kind.PART : Kind.of(size());
  }

  /** The address that must be worked out to get at it. */
  default Address address() {
    if (this instanceof Half half) {
      return half.word().address();
    }
    return this instanceof Part part ? part.word().address() : Address.ZERO;
  }

  /** Its address as a number, which for an index cell is not that of an address part. */
  default Address reference() {
    return this instanceof Cell ? address().distant() : address();
  }

  /** The same kind of place somewhere else. */
  default Place at(Address address) {
    if (this instanceof Memory memory) {
      return new Memory(memory.size(), address, memory.constant());
    }
    if (this instanceof ControlWord word) {
      return new ControlWord(address, word.privileged());
    }
    if (this instanceof Half half) {
      return new Half(half.word().at(address), half.right());
    }
    if (this instanceof Part part) {
      return new Part(part.mask(), part.word().at(address));
    }
    if (this instanceof Cell) {
      // A name less a number could be negative, which no index address in an instruction can be.
      return new Cell(address.offset() < 0 ? address.distant() : address);
    }
    return this;
  }

  default boolean is(Register register) {
    return this instanceof InRegister held && held.register() == register;
  }
}
