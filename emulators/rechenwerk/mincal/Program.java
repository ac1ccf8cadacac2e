package rechenwerk.mincal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rechenwerk.core.Limits;

/** What the assembler makes: data in memory, and the instructions in the order of their text. */
final class Program {
  /** An instruction where it lies. The next one in the text follows it, whatever data intervene. */
  record Step(Instruction instruction, int address, Statement statement) {}

  private static final int NO_STEP = -1;

  final Memory memory = new Memory();
  final List<Step> steps = new ArrayList<>();

  private final int[] stepAt = new int[Memory.SIZE];
  private int codeBytes;
  private int dataBytes;

  Program() {
    Arrays.fill(stepAt, NO_STEP);
  }

  void add(Step step, int size) {
    stepAt[step.address()] = steps.size();
    steps.add(step);
    memory.protect(step.address(), size);
    codeBytes += size;
  }

  void add(int address, byte[] data) {
    memory.load(address, data);
    dataBytes += data.length;
  }

  /** The number of the step that a jump to this address reaches. */
  int stepAt(int address) {
    if (stepAt[address] == NO_STEP) {
      throw new Stop("no instruction begins at " + Memory.name(address) + ", where the jump goes");
    }
    return stepAt[address];
  }

  String size() {
    return "instructions: "
        + Limits.format(steps.size())
        + ", bytes of code (estimated): "
        + Limits.format(codeBytes)
        + ", bytes of data: "
        + Limits.format(dataBytes);
  }
}
