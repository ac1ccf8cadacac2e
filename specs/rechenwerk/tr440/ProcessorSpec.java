package rechenwerk.tr440;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Meter;

/** What surrounds the instructions: the supervisor, the trace, the budget and the stops. */
class ProcessorSpec {
  private static final Processor.Supervisor ENDING = (processor, left, right) -> false;

  @Test
  void theSupervisorServesACallAndMayEndTheRun() {
    Processor.Supervisor adding =
        (processor, left, right) -> {
          processor.set(Register.A, processor.get(Register.A) + 10 * left + right);
          return left != 0;
        };
    Rig rig = new Rig(new Meter(Budget.CELL), adding);
    assertEquals(new Stop(Stop.Reason.ENDED, 1002, "the program ended"), rig.run("SSR 1 2, AA 5"));
    assertEquals(Word.fixed(17), rig.get(Register.A));
  }

  @Test
  void theSupervisorIsHeldToTheProtection() {
    Processor.Supervisor storing =
        (processor, left, right) -> {
          processor.memory().writeHalf(100 * right, 7);
          return true;
        };
    Rig rig = new Rig(new Meter(Budget.CELL), storing);
    assertEquals(
        new Stop(Stop.Reason.WRITE_PROTECTION, 1001, "address 900 is write-protected"),
        rig.run("SSR 0 1, SSR 0 9"));
    assertEquals(7, rig.memory.readHalf(100));
  }

  @Test
  void aRunGoesOnAfterAnAlarm() {
    Rig rig = new Rig().set("100=1:0");
    assertEquals("arithmetic alarm: division by zero", rig.run("DVD 100, BA 5").message());
    assertEquals(Stop.Reason.ENDED, rig.processor.run((int) rig.get(Register.F)).reason());
    assertEquals(Word.fixed(5), rig.get(Register.A));
  }

  @ParameterizedTest
  @CsvSource({
    "LEI 0, 'LEI is a privileged instruction, which only the operating system may use'",
    "S 100, no instruction at address 100: the word there has type 0",
    "B 5000, address 5000 is outside the program's memory",
    "'''C01234''', '''C01234'' is no defined instruction'",
    "ML 100, type alarm: a fixed-point operand must have type 1"
  })
  void aStopSaysWhy(String program, String message) {
    assertEquals(message, new Rig().run(program).message());
  }

  @Test
  void theTraceShowsEachFetch() {
    Rig rig = new Rig();
    List<String> lines = new ArrayList<>();
    rig.processor.trace((address, half) -> lines.add(address + " " + Disassembler.text(half)));
    rig.run("R B Q, S 1100");
    assertEquals(List.of("1000 R B Q", "1001 S 1100", "1100 SSR 0 0"), lines);
  }

  /** XC and XCN differ in the first bit of the address part. Index cell 2 is at 514. */
  @Test
  void aModifierMayMakeAnotherInstructionOfTheSameCode() {
    Rig rig = new Rig().set("i1=32768");
    rig.run("XBA 5, MFU 1, XC 2");
    assertEquals(-5, HalfWord.value(rig.memory.readHalf(514)));
  }

  @Test
  void codeThatIsLoadedAnewIsDecodedAnew() {
    Rig rig = new Rig();
    rig.run("XBA 1, HBA 2, TBC 100");
    rig.run("XBA 10, HBA 20, TBC 100");
    assertEquals(30, rig.memory.readHalf(100));
  }

  /** The first instruction is replaced by the half word at 102, and is then run again. */
  @Test
  void codeThatLosesItsProtectionMayChangeItself() throws OperandException {
    Rig rig = new Rig();
    rig.run("XBA 1, TBC 100");
    rig.memory.map(Rig.START, Rig.START + 2, Memory.Access.WRITABLE);
    rig.memory.loadHalf(102, Word.TEXT, Rig.encode("XBA 7"));
    rig.load(1100, "TCB 102, TBC 1000, S 1000");
    rig.processor.run(Rig.START);
    assertEquals(1, rig.memory.readHalf(100));
    rig.processor.run(1100);
    assertEquals(7, rig.memory.readHalf(100));
  }

  /** 30,000 times 8 + 8.5 and 8 + 1, one jump fewer of 5, and 9 + 48 for the SSR. */
  @Test
  void anInstructionIsAStepAndTheBudgetIsExact() {
    Meter meter = new Meter(Budget.CELL.withSteps(60_001));
    Rig rig = new Rig(meter, ENDING).set("B=30000");
    assertEquals(Stop.Reason.ENDED, rig.run("VBA 1, SXG 1000").reason());
    assertEquals(60_001, meter.steps());
    assertEquals(60_001, rig.processor.instructions());
    assertEquals(915_052, rig.processor.cycles());
    assertEquals(57_190, rig.processor.microseconds());

    Rig tooLong = new Rig(new Meter(Budget.CELL.withSteps(60_000)), ENDING).set("B=30000");
    assertThrows(Abort.class, () -> tooLong.run("VBA 1, SXG 1000"));
    assertEquals(60_000, tooLong.processor.instructions());
  }

  /** The last three do end, but only after many more words than there are steps. */
  @ParameterizedTest
  @CsvSource({
    "S 1000, ''",
    "MCE 100, h100=100",
    "T 1000, ''",
    "E E 1, i1='2901",
    "TLI 100, D=f1",
    "TMAX 100, B=2",
    "WTV 1 2, B=100"
  })
  void loopsAndChainsBreakTheBudget(String program, String state) {
    Rig rig = new Rig(new Meter(Budget.CELL.withSteps(5)), ENDING).set(state);
    assertThrows(Abort.class, () -> rig.run(program));
    assertEquals(Rig.START, rig.get(Register.F));
  }

  /** Whatever the bits, a run ends with a stop or by the budget. */
  @Test
  void randomProgramsBreakNothing() {
    Random random = new Random(440);
    Set<Stop.Reason> reasons = new TreeSet<>();
    for (int trial = 0; trial < 5_000; trial++) {
      Meter meter = new Meter(Budget.CELL.withSteps(200));
      Rig rig = randomMachine(random, meter);
      try {
        reasons.add(rig.processor.run(Rig.START).reason());
      } catch (Abort spent) {
        assertTrue(meter.exhausted());
      }
      for (Register register : List.of(Register.A, Register.Q, Register.D, Register.H)) {
        assertEquals(0, rig.get(register) >>> 50);
      }
      assertEquals(0, rig.get(Register.B) >>> 24 | rig.get(Register.Y) >>> 8);
    }
    assertEquals(Set.of(Stop.Reason.values()), reasons);
  }

  @Test
  void memoryKeepsItsContentWhenItsProtectionChanges() {
    Memory memory = new Memory();
    int last = Memory.SIZE - 1;
    memory.loadHalf(last, Word.TEXT, 5);
    assertEquals(Memory.Access.UNMAPPED, memory.access(last));
    memory.map(last, Memory.SIZE, Memory.Access.WRITABLE);
    memory.writeHalf(last - 1, 4);
    memory.map(last, Memory.SIZE, Memory.Access.READ_ONLY);
    assertEquals(Word.ofHalves(Word.TEXT, 4, 5), memory.read(last));
    assertEquals(Memory.Access.READ_ONLY, memory.access(last - 1));
    assertEquals(Memory.Access.UNMAPPED, memory.access(last - 2));
  }

  private static Rig randomMachine(Random random, Meter meter) {
    Rig rig = new Rig(meter, ENDING);
    for (Register register : Register.values()) {
      if (register != Register.X) {
        rig.processor.set(register, randomWord(random));
      }
    }
    for (int address = 0; address < Rig.START; address += 2) {
      rig.memory.load(address, randomWord(random));
    }
    for (int place = 0; place < 4; place++) {
      int addressPart = random.nextInt(random.nextBoolean() ? Rig.START : 1 << 16);
      rig.memory.loadHalf(Rig.START + place, 2, random.nextInt(256) << 16 | addressPart);
    }
    return rig;
  }

  private static long randomWord(Random random) {
    return Word.of(random.nextInt(4), random.nextLong() >> random.nextInt(64));
  }
}
