package rechenwerk.process;

import java.util.EnumMap;
import java.util.Map;
import rechenwerk.periphery.Transfer;

/** One activation of a task or one call of a procedure. A frame that is free is used again. */
final class Frame {
  private final Routine routine;
  private final int number;

  /** For each level, where the cells that this frame can reach begin. The last are its own. */
  private final int[] display;

  /** Where each signal leads; {@link Instruction#NO_TARGET} stands for SYSTEM. */
  private final Map<Signal, Integer> reactions = new EnumMap<>(Signal.class);

  /** The number of the first of the routine's files; the others follow it. */
  private final int firstFile;

  private Frame caller;
  private int returnPlace;
  private int depth;
  private Transfer transfer;

  Frame(Routine routine, int number, int base, int firstFile) {
    this.routine = routine;
    this.number = number;
    this.firstFile = firstFile;
    this.display = new int[routine.level() + 1];
    display[routine.level()] = base;
  }

  /** A caller can see the callee's name, and so reaches all the frames around the callee. */
  void calledFrom(Frame from, int place) {
    caller = from;
    returnPlace = place;
    depth = from.depth + 1;
    System.arraycopy(from.display, 0, display, 0, routine.level());
  }

  /** Settings of ON end with their task or procedure (4-3.7). */
  void clear() {
    reactions.clear();
    transfer = null;
    caller = null;
  }

  Routine routine() {
    return routine;
  }

  /** The routine's place in the program's list. */
  int number() {
    return number;
  }

  int firstFile() {
    return firstFile;
  }

  int[] display() {
    return display;
  }

  int base() {
    return display[routine.level()];
  }

  Map<Signal, Integer> reactions() {
    return reactions;
  }

  /** Null for the frame of a task. */
  Frame caller() {
    return caller;
  }

  int returnPlace() {
    return returnPlace;
  }

  int depth() {
    return depth;
  }

  /** The transfer that was opened last; the linker has checked that there is one. */
  Transfer transfer() {
    return transfer;
  }

  void begin(Transfer opened) {
    transfer = opened;
  }
}
