package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.core.Abort;

/** A memory full of random instructions leaves the same registers and memory here and in SIMH. */
class RandomSequenceSpec {
  private static final int SEEDS = Integer.getInteger("rechenwerk.seeds", 40);
  private static final int LONGEST_RUN = 3_000;
  private static final String SEPARATOR = "next-sequence";

  /** An accumulator is added to these: the stack, then MUL and DIV, which have theirs. */
  private static final int[] EXTENSIONS = {060001, 060201, 061001, 061201, 061401, 061601};

  private static final int[] FIXED = {062401, 062401, 062601, 073301, 073101, 060177, 061113};

  /** The devices whose time SIMH also counts in instructions, and a code that neither has. */
  private static final List<Integer> DEVICES = List.of(Port.PTP.code, Port.CPU, 045);

  @Test
  void bothMachinesAgree(@TempDir Path folder) throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder();
    List<Machine> machines = new ArrayList<>();
    Set<Opcode> covered = EnumSet.noneOf(Opcode.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      int[] words = randomWords(new Random(seed));
      List<Opcode> sequence = comparableSequence(words);
      covered.addAll(sequence);
      Machine machine = Rig.machine(memoryOf(words), sequence.size());
      run(machine);
      machines.add(machine);
      Files.write(folder.resolve(seed + ".ab"), new Tape().at(0, words).started());
      script.append(commands(seed, machine));
    }
    String[] outputs = Simh.run(folder, script.toString()).split(SEPARATOR);

    for (int seed = 0; seed < SEEDS; seed++) {
      compare("seed " + seed, machines.get(seed), Simh.examined(outputs[seed]));
    }
    assertEquals(EnumSet.allOf(Opcode.class), covered);
  }

  /** In slices, an endless loop may be proved sooner than it was in the rehearsal. */
  private static void run(Machine machine) {
    try {
      assertEquals(Stop.Reason.ENDLESS_LOOP, machine.run(Tape.START).reason);
    } catch (Abort spent) {
      assertTrue(spent.getMessage().contains("past its budget"), spent.getMessage());
    }
  }

  private static String commands(int seed, Machine machine) {
    String names = String.join(",", Rig.registersOf(machine).keySet());
    String step = machine.instructions() == 0 ? "" : "step " + machine.instructions() + "\n";
    return "reset\ndeposit "
        + names
        + ",77777 0\nload "
        + seed
        + ".ab\ndeposit PC 100\n"
        + step
        + "examine "
        + names
        + ",0-77777\necho "
        + SEPARATOR
        + "\n";
  }

  private static void compare(String subject, Machine machine, Map<String, Integer> peer) {
    Rig.registersOf(machine)
        .forEach((name, value) -> assertEquals(peer.get(name), value, subject + ", " + name));
    int[] expected =
        IntStream.range(0, Memory.WORDS)
            .map(cell -> peer.get(Integer.toOctalString(cell)))
            .toArray();
    int[] actual = IntStream.range(0, Memory.WORDS).map(machine.memory::read).toArray();
    assertArrayEquals(expected, actual, subject);
  }

  /** SIMH's loader refuses the last cell. */
  private static int[] randomWords(Random random) {
    return IntStream.generate(() -> randomWord(random)).limit(Memory.WORDS - 1).toArray();
  }

  /** Jumps, which soon close a loop, are rarer than among all words. */
  private static int randomWord(Random random) {
    int ac = random.nextInt(4) << 11;
    int word =
        switch (random.nextInt(16)) {
          case 0 -> random.nextInt(020000);
          case 1 -> EXTENSIONS[random.nextInt(EXTENSIONS.length)] | ac;
          case 2 -> FIXED[random.nextInt(FIXED.length)];
          case 3 -> 060000 | ac | random.nextInt(32) << 6 | DEVICES.get(random.nextInt(3));
          case 4 -> 022020 + random.nextInt(2) * 020000 + random.nextInt(16) | ac;
          case 5, 6, 7 -> 010000 + random.nextInt(050000);
          default -> 0100000 + random.nextInt(0100000);
        };
    boolean commonTrap = Opcode.of(word) == Opcode.TRAP && random.nextInt(20) > 0;
    return isComparable(word) && !commonTrap ? word : randomWord(random);
  }

  /** A program may store any word, such as one for SIMH's disks, and come to execute it. */
  private static boolean isComparable(int word) {
    Opcode opcode = Opcode.of(word);
    int device = Field.DEVICE.of(word);
    boolean halts = opcode == Opcode.DOC && device == Port.CPU;
    boolean inOut = EnumSet.range(Opcode.NIO, Opcode.SKPDZ).contains(opcode);
    return !inOut || DEVICES.contains(device) && !halts;
  }

  private static Memory memoryOf(int[] words) {
    Memory memory = new Memory();
    IntStream.range(0, words.length).forEach(address -> memory.write(address, words[address]));
    return memory;
  }

  /** A rehearsal finds how far the program can be compared. */
  private static List<Opcode> comparableSequence(int[] words) {
    Rehearsal rehearsal = new Rehearsal();
    Machine machine = Rig.machine(memoryOf(words), Long.MAX_VALUE);
    machine.trace(rehearsal);
    machine.run(Tape.START);
    return rehearsal.opcodes.subList(0, rehearsal.length);
  }

  /**
   * SIMH enters a trap or an interrupt only with its next step, and never both in one. So a
   * sequence neither ends with one of them, nor holds a trap with an interrupt right after it.
   */
  private static final class Rehearsal implements Machine.Tracer {
    private final List<Opcode> opcodes = new ArrayList<>();
    private int length;
    private boolean settled = true;

    @Override
    public void executed(int address, int word) {
      length = settled ? opcodes.size() : length;
      if (!isComparable(word) || opcodes.size() == LONGEST_RUN) {
        throw enough();
      }
      opcodes.add(Opcode.of(word));
      settled = Opcode.of(word) != Opcode.TRAP;
    }

    @Override
    public void interrupted(String cause) {
      if (!settled) {
        throw enough();
      }
      settled = false;
    }

    private static Stop enough() {
      return new Stop(Stop.Reason.HALT, "the rehearsal is over");
    }
  }
}
