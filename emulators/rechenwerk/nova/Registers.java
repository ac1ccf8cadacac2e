package rechenwerk.nova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The registers that a program can see. */
final class Registers {
  static final int ACCUMULATORS = 4;

  final int[] ac = new int[ACCUMULATORS];

  /** 0 or 1. */
  int carry;

  int pc;
  int sp;
  int fp;

  /** Moves the program counter on by some words. */
  void advance(int words) {
    pc = pc + words & Word.ADDRESS_MASK;
  }

  void copyFrom(Registers other) {
    System.arraycopy(other.ac, 0, ac, 0, ACCUMULATORS);
    carry = other.carry;
    pc = other.pc;
    sp = other.sp;
    fp = other.fp;
  }

  boolean sameAs(Registers other) {
    return pc == other.pc
        && Arrays.equals(ac, other.ac)
        && carry == other.carry
        && sp == other.sp
        && fp == other.fp;
  }

  /** Each register but the program counter, as {@code NAME=value}. */
  List<String> describe() {
    List<String> values = new ArrayList<>();
    for (int number = 0; number < ACCUMULATORS; number++) {
      values.add("AC" + number + "=" + Word.octal(ac[number]));
    }
    values.add("C=" + carry);
    values.add("SP=" + Word.address(sp));
    values.add("FP=" + Word.address(fp));
    return values;
  }
}
