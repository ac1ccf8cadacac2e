package rechenwerk.process;

import rechenwerk.periphery.Value;

/** Turns cells into the values that the peripherals know, and back. */
final class Cells {
  private Cells() {}

  static Value.Type typeOf(Mode mode) {
    Value.Kind kind =
        switch (mode.kind()) {
          case INT -> Value.Kind.FIXED;
          case REAL -> Value.Kind.FLOAT;
          case CLO -> Value.Kind.CLOCK;
          case DUR -> Value.Kind.DURATION;
          case BIT -> Value.Kind.BIT;
          default -> Value.Kind.CHARACTER;
        };
    return new Value.Type(kind, mode.length());
  }

  static Value read(Mode mode, long[] cells, int address) {
    long cell = cells[address];
    return switch (mode.kind()) {
      case INT -> new Value.Fixed((int) cell);
      case REAL -> new Value.Real(Arithmetic.real(cell));
      case CLO -> new Value.Clock((int) cell);
      case DUR -> new Value.Duration(cell);
      case BIT -> new Value.Bits((int) cell, mode.length());
      default -> new Value.Text(text(cells, address, mode.length()));
    };
  }

  static String text(long[] cells, int address, int length) {
    StringBuilder text = new StringBuilder();
    for (int place = 0; place < length; place++) {
      text.appendCodePoint((int) cells[address + place]);
    }
    return text.toString();
  }

  static void write(Value value, long[] cells, int address) {
    if (value instanceof Value.Fixed fixed) {
      cells[address] = fixed.number();
    } else if (value instanceof Value.Real real) {
      cells[address] = Arithmetic.cell(real.number());
    } else if (value instanceof Value.Clock clock) {
      cells[address] = clock.seconds();
    } else if (value instanceof Value.Duration duration) {
      cells[address] = Arithmetic.duration(duration.tenths());
    } else if (value instanceof Value.Bits bits) {
      cells[address] = bits.bits();
    } else if (value instanceof Value.Text text) {
      long[] characters = text.characters().codePoints().asLongStream().toArray();
      System.arraycopy(characters, 0, cells, address, characters.length);
    }
  }
}
