package rechenwerk.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which tasks have a RELEASE of each semaphore, in their own code or in what they call. */
final class Releasers {
  private final Program program;
  private final List<Semaphore> semaphores;
  private final Map<Semaphore, Set<Task>> releasers = new HashMap<>();

  Releasers(Program program, List<Task> tasks, List<Semaphore> semaphores) {
    this.program = program;
    this.semaphores = semaphores;
    tasks.forEach(this::search);
  }

  /** The tasks that could let a waiting task pass, in the order of their declarations. */
  Set<Task> of(Task waiting) {
    return releasers.getOrDefault(waiting.awaited(), Set.of());
  }

  private void search(Task task) {
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> routines = new ArrayDeque<>(List.of(task.number()));
    while (!routines.isEmpty()) {
      int place = program.routines().get(routines.pop()).entry();
      for (; program.code().get(place).opcode() != Opcode.TERM; place++) {
        Instruction order = program.code().get(place);
        if (order.opcode() == Opcode.CALL && seen.add(order.target())) {
          routines.push(order.target());
        } else if (order.opcode() == Opcode.RELEASE) {
          Semaphore semaphore = semaphores.get((int) program.storage()[order.operand().start()]);
          releasers.computeIfAbsent(semaphore, key -> new LinkedHashSet<>()).add(task);
        }
      }
    }
  }
}
