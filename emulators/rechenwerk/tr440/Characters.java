package rechenwerk.tr440;

/**
 * Pages 4 to 7 and 16: characters and strings. An octad address is three times a half-word address,
 * plus 0, 1 or 2. What the list calls undefined afterwards is left as it was.
 */
final class Characters extends Family {
  private static final int OCTADS_PER_HALF = 3;
  private static final int OCTADS_PER_WORD = 6;

  /** The character's width is in bits 9 to 12 of the left index cell of BNZ and CNZ. */
  private static final int WIDTH_SHIFT = 12;

  private static final int ZK_LOADS = 0x8000;
  private static final int ZK_ADVANCES = 0x4000;
  private static final int ZK_TETRADS = 0x2000;
  private static final int ZK_LONGEST = 12;
  private static final int ZK_D = 0x20;
  private static final int ZK_H = 0x10;
  private static final int ZK_B = 0x08;
  private static final int DIGIT_ZONE = 0xB0;
  private static final int TOK_FILL_CYCLES = 209 - 191;

  private static final int US_WIDTHS = 0xE000;
  private static final int US_HEXADS = 0x8000;
  private static final int US_OCTADS = 0x4000;
  private static final int US_QUARTERS = 0x2000;
  private static final int US_ALL = 0x1000;
  private static final int HEXAD = 6;
  private static final int QUARTER = 12;
  private static final int US_CYCLES_PER_CHARACTER = 20;

  /** With G the list gives 20 cycles a character and 16 more, in place of the 32 for E. */
  private static final int US_ALL_CYCLES = 16 - 32;

  Characters(Machine machine) {
    super(machine);
  }

  @Override
  void execute(Opcode opcode, int address) {
    switch (opcode) {
      case BNZ -> nextCharacter(address, false);
      case CNZ -> nextCharacter(address, true);
      case ZK -> string(address);
      case TOK -> moveOctads(address);
      case US -> translate(address);
      default -> throw stranger(opcode);
    }
  }

  private void nextCharacter(int address, boolean stores) {
    int cursor = operands.leftCell(address);
    int width = cursor >> WIDTH_SHIFT & 0xF;
    if (width != Real.TETRAD && width != HEXAD && width != Byte.SIZE && width != QUARTER) {
      throw Fault.undefined("a character must have 4, 6, 8 or 12 bits, not " + width);
    }
    int last = Word.BITS / width - 1;
    int number = Math.min(cursor & Word.OCTAD, last);
    int wordAddress = control.plusMod2(operands.rightCell(address));
    long word = memory.read(wordAddress);
    if (stores) {
      reg.rq = withCharacter(Word.withBits(reg.ra, 0), width, number, reg.ra);
      reg.ra = withCharacter(word, width, number, reg.ra);
      memory.write(wordAddress, reg.ra);
    } else {
      reg.ra = Word.withBits(word, character(word, width, number));
    }
    reg.bb = cursor;
    operands.setCell(Form.left(address), cursor & ~Word.OCTAD | (number + 1) % (last + 1));
    if (number == last) {
      operands.setCell(Form.right(address), HalfWord.sum(operands.rightCell(address), 2));
    }
  }

  /** ZK: the characters stand at the left of A, and go on in Q. */
  private void string(int address) {
    int count = Form.left(address) & 0xF;
    if (count < 1 || count > ZK_LONGEST) {
      throw Fault.undefined("ZK moves from 1 to 12 octads, not " + count);
    }
    int start = stringAddress(address);
    int width = has(address, ZK_TETRADS) ? Real.TETRAD : Byte.SIZE;
    if (has(address, ZK_LOADS)) {
      loadString(start, count, width);
    } else {
      storeString(start, count, width);
    }
    if (has(address, ZK_ADVANCES)) {
      setStringAddress(address, HalfWord.sum(start, count));
    }
  }

  private int stringAddress(int address) {
    if (!has(address, Form.ZK_REGISTER)) {
      return operands.rightCell(address);
    }
    return switch (address & (ZK_D | ZK_H | ZK_B)) {
      case ZK_D -> Word.right(reg.rd);
      case ZK_H -> Word.right(reg.rh);
      case ZK_B -> reg.bb;
      default -> throw Fault.undefined("ZK with R must name one of D, H and B");
    };
  }

  private void setStringAddress(int address, int octadAddress) {
    if (!has(address, Form.ZK_REGISTER)) {
      operands.setCell(Form.right(address), octadAddress);
    } else if (has(address, ZK_D)) {
      reg.rd = withCharacter(reg.rd, HalfWord.BITS, 1, octadAddress);
    } else if (has(address, ZK_H)) {
      reg.rh = withCharacter(reg.rh, HalfWord.BITS, 1, octadAddress);
    } else {
      reg.bb = octadAddress;
    }
  }

  private void loadString(int start, int count, int width) {
    int perWord = Word.BITS / width;
    reg.ra = gather(start, Math.min(count, perWord), width);
    if (count > perWord) {
      reg.rq = gather(start + perWord, count - perWord, width);
    }
  }

  private long gather(int start, int count, int width) {
    long word = Word.of(Word.TEXT, 0);
    for (int number = 0; number < count; number++) {
      word = withCharacter(word, width, number, octadAt(start + number));
    }
    return word;
  }

  private void storeString(int start, int count, int width) {
    int perWord = Word.BITS / width;
    int zone = width == Real.TETRAD ? DIGIT_ZONE : 0;
    for (int number = 0; number < count; number++) {
      long register = number < perWord ? reg.ra : reg.rq;
      int octad = zone | character(register, width, number % perWord);
      memory.write((start + number) / OCTADS_PER_HALF, wordWithOctad(start + number, octad));
    }
  }

  /**
   * TOK: H of type 3 copies a string, and H of type 2 fills one with six octads again and again.
   */
  private void moveOctads(int count) {
    if (Word.isNumber(reg.rh) || count == 0) {
      throw Fault.undefined("TOK needs a count above 0, and addresses of type 2 or 3 in H");
    }
    boolean fills = Word.type(reg.rh) == Word.INSTRUCTIONS;
    int target = Word.left(reg.rh);
    int source = Word.right(reg.rh);
    for (int number = 0; number < count; number++) {
      meter.spend(1);
      int from = source + (fills ? number % OCTADS_PER_WORD : number);
      reg.rm |= Operands.isMarked(memory.read(from / OCTADS_PER_HALF));
      reg.bb = (target + number) / OCTADS_PER_HALF;
      memory.write(reg.bb, Word.of(Word.TEXT, wordWithOctad(target + number, octadAt(from))));
    }
    reg.fill(Registers.A | Registers.D, memory.read(reg.bb));
    reg.rq = Word.of(Word.TEXT, 0);
    reg.rh = fills ? withCharacter(reg.rh, HalfWord.BITS, 0, target + count) : reg.ra;
    clock.add(fills ? TOK_FILL_CYCLES : 0);
  }

  /** US: the table has a quarter word for each character. */
  private void translate(int address) {
    int width = translatedWidth(address);
    int count = Word.BITS / width;
    reg.bb = control.plusMod2(operands.rightCell(address));
    if (!has(address, US_ALL)) {
      reg.ra = tableEntry(character(reg.ra, width, count - 1));
      return;
    }
    // From right to left, so that the leftmost character decides the type.
    for (int number = count - 1; number >= 0; number--) {
      long entry = tableEntry(character(reg.ra, width, number));
      reg.ra = Word.withBits(entry, withCharacter(reg.ra, width, number, entry));
    }
    reg.rq = reg.ra;
    reg.ry = count;
    clock.add(US_CYCLES_PER_CHARACTER * count + US_ALL_CYCLES);
  }

  private static int translatedWidth(int address) {
    return switch (address & US_WIDTHS) {
      case US_HEXADS -> HEXAD;
      case US_OCTADS -> Byte.SIZE;
      case US_QUARTERS -> QUARTER;
      default -> throw Fault.undefined("US must have one of 6, 8 and C");
    };
  }

  /** The quarter word for a character in the table at B, with the type of its word. */
  private long tableEntry(int character) {
    int quarter = 2 * reg.bb + character;
    long word = memory.read(quarter / 2);
    return Word.withBits(word, character(word, QUARTER, quarter % (Word.BITS / QUARTER)));
  }

  private int octadAt(int octadAddress) {
    long word = memory.read(octadAddress / OCTADS_PER_HALF);
    return character(word, Byte.SIZE, octadAddress % OCTADS_PER_WORD);
  }

  private long wordWithOctad(int octadAddress, int octad) {
    long word = memory.read(octadAddress / OCTADS_PER_HALF);
    return withCharacter(word, Byte.SIZE, octadAddress % OCTADS_PER_WORD, octad);
  }

  /** The character of a word with this number, counted from 0 at the left. */
  private static int character(long word, int width, int number) {
    return (int) (word >>> Word.BITS - width * (number + 1) & Word.ones(width));
  }

  private static long withCharacter(long word, int width, int number, long character) {
    int shift = Word.BITS - width * (number + 1);
    long place = Word.ones(width) << shift;
    return word & ~place | character << shift & place;
  }
}
