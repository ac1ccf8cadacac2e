package rechenwerk.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.core.Meter;
import rechenwerk.periphery.DataFile;

/** All cells: the static ones, and after them the frames. And the files that cells name. */
final class Memory {
  private static final int MOST_CELLS = 1 << 24;

  /** What a frame counts for its links, so that empty frames are limited too. */
  private static final int FRAME_OVERHEAD = 16;

  /** Copying so many cells is charged like one more instruction. */
  private static final int CELLS_PER_STEP = 64;

  private final List<Routine> routines;
  private final Meter meter;
  private final List<Deque<Frame>> freeFrames = new ArrayList<>();
  private final int[] framesInUse;
  private final List<DataFile> files = new ArrayList<>();
  private long[] cells;
  private int used;

  Memory(Program program, Meter meter) {
    this.routines = program.routines();
    this.meter = meter;
    this.cells = program.storage().clone();
    this.used = cells.length;
    this.framesInUse = new int[routines.size()];
    routines.forEach(routine -> freeFrames.add(new ArrayDeque<>(1)));
    program.files().forEach(name -> files.add(new DataFile(name)));
  }

  /** The array is replaced when a new frame needs room. */
  long[] cells() {
    return cells;
  }

  /** A frame for the routine of this number, with its variables as they are declared. */
  Frame claim(int number) {
    Deque<Frame> free = freeFrames.get(number);
    Frame frame = free.isEmpty() ? allocate(number) : free.pop();
    long[] initial = frame.routine().frame();
    copy(initial, 0, cells, frame.base(), initial.length);
    List<Routine.LocalFile> own = frame.routine().files();
    for (int index = 0; index < own.size(); index++) {
      cells[frame.base() + own.get(index).cell()] = frame.firstFile() + index;
    }
    framesInUse[number]++;
    return frame;
  }

  void free(Frame frame) {
    frame.clear();
    for (int index = 0; index < frame.routine().files().size(); index++) {
      files.get(frame.firstFile() + index).abandon();
    }
    framesInUse[frame.number()]--;
    freeFrames.get(frame.number()).push(frame);
  }

  /** Whether some task is within the routine. */
  boolean isEntered(int number) {
    return framesInUse[number] > 0;
  }

  DataFile file(int number) {
    return files.get(number);
  }

  Routine routine(int number) {
    return routines.get(number);
  }

  void copy(long[] source, int from, long[] target, int to, int count) {
    chargeFor(count);
    System.arraycopy(source, from, target, to, count);
  }

  /** Repeats the value at an address until so many cells are full. */
  void spread(int address, int size, int count) {
    chargeFor(count);
    for (int index = address + size; index < address + count; index++) {
      cells[index] = cells[index - size];
    }
  }

  private void chargeFor(int count) {
    if (count >= CELLS_PER_STEP) {
      meter.spend(count / CELLS_PER_STEP);
    }
  }

  private Frame allocate(int number) {
    Routine routine = routines.get(number);
    int base = used;
    used += routine.frame().length + FRAME_OVERHEAD;
    if (used > MOST_CELLS) {
      throw new Abort(
          "the variables of all calls under way need more than "
              + Limits.format(MOST_CELLS)
              + " cells; use smaller arrays or less recursion");
    }
    if (used > cells.length) {
      cells = Arrays.copyOf(cells, Math.min(MOST_CELLS, Math.max(used, 2 * cells.length)));
    }
    Frame frame = new Frame(routine, number, base, files.size());
    routine.files().forEach(file -> files.add(new DataFile(file.name())));
    return frame;
  }
}
