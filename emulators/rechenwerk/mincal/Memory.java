package rechenwerk.mincal;

import java.util.Arrays;
import rechenwerk.core.Columns;

/** The pool and the core, in one range of addresses that wraps around. */
final class Memory {
  static final int SIZE = 0x10000;
  static final int POOL = 0x100;
  static final int ACCUMULATOR = 0x02;
  static final int BYTE = 0xFF;
  static final int ADDRESS = SIZE - 1;

  private final byte[] bytes = new byte[SIZE];
  private final boolean[] isCode = new boolean[SIZE];

  /** An address as the assembler writes it. */
  static String name(int address) {
    return "'" + digits(address, address < POOL ? 1 : Type.D.bytes);
  }

  /** Two hexadecimal digits for each byte. */
  static String digits(int value, int size) {
    return Columns.hexadecimal(Integer.toUnsignedLong(value), 2 * size);
  }

  void load(int address, byte[] data) {
    System.arraycopy(data, 0, bytes, address, data.length);
  }

  void protect(int address, int size) {
    Arrays.fill(isCode, address, address + size, true);
  }

  int read(int address) {
    return bytes[address & ADDRESS] & BYTE;
  }

  /** A number of up to four bytes, without a sign. */
  long read(int address, int size) {
    long value = 0;
    for (int index = size - 1; index >= 0; index--) {
      value = value << Byte.SIZE | read(address + index);
    }
    return value;
  }

  void write(int address, int value) {
    int place = address & ADDRESS;
    if (isCode[place]) {
      throw new Stop("the store goes into an instruction, at " + name(place));
    }
    bytes[place] = (byte) value;
  }

  void write(int address, int size, long value) {
    for (int index = 0; index < size; index++) {
      write(address + index, (int) (value >> index * Byte.SIZE));
    }
  }
}
