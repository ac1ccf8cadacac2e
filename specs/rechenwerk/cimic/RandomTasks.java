package rechenwerk.cimic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import rechenwerk.cimic.KernelModel.Step;
import rechenwerk.cimic.KernelModel.Verb;

/**
 * A random system of tasks, as CIMIC and as steps for the model. A task starts only those after it,
 * and only the first triggers, so every run ends.
 */
final class RandomTasks {
  private final Random random;
  private final int[] priorities;
  private final List<List<Step>> code = new ArrayList<>();
  private final StringBuilder sketch = new StringBuilder();

  RandomTasks(long seed) {
    random = new Random(seed);
    priorities = random.ints(KernelModel.TASKS, 0, 3).toArray();
    for (int task = 0; task < KernelModel.TASKS; task++) {
      code.add(new ArrayList<>());
      sketch.append("task T" + task + "\nPRIORITY " + priorities[task] + "\n");
      for (int count = 0; count < 10; count++) {
        boolean opening = task == 0 && count < 3;
        add(task, Verb.values()[opening ? 1 + count : random.nextInt(Verb.values().length)]);
      }
    }
    sketch.append("module\nSPACE SEMA MODUL S0() | SPACE SEMA MODUL S1() | SPACE ITRP GLOBAL I()");
  }

  String trace() {
    return Sketch.run(sketch.toString(), "--task", "T0", "--trace").err();
  }

  KernelModel model() {
    return new KernelModel(code, priorities);
  }

  int priorityOf(int task) {
    return priorities[task];
  }

  @Override
  public String toString() {
    return sketch.toString();
  }

  private void add(int task, Verb verb) {
    int object = random.nextInt(KernelModel.TASKS);
    if (verb.name().startsWith("ACTIVATE") && object <= task || verb == Verb.TRIGGER && task > 0) {
      return;
    }
    if (verb == Verb.REQUEST || verb == Verb.RELEASE) {
      object %= KernelModel.SEMAPHORES;
    }
    Step step = new Step(verb, object, 1 + random.nextInt(2));
    String row = rowOf(step);
    sketch.append(row).append('\n');
    int clauses = row.split("\\|").length - 1;
    code.get(task).addAll(Collections.nCopies(clauses, new Step(Verb.PASS_TIME, 0, 0)));
    code.get(task).add(step);
  }

  private static String rowOf(Step step) {
    String task = " TASK MODUL T" + step.object() + "()";
    String after = "AFTER DUR =0." + step.tenths() + "SEC | ";
    return switch (step.verb()) {
      case PASS_TIME -> "LOAD INT =1 | ADD INT =1 | ADD INT =1";
      case ACTIVATE_REPEATEDLY -> after + "ALL DUR =0.1SEC | DURING DUR =0.2SEC | ACTIVATE" + task;
      case ACTIVATE_WHEN -> "WHEN ITRP GLOBAL I() | ACTIVATE" + task;
      case CONTINUE_LATER -> after + "CONTINUE" + task;
      case RESUME -> after + "RESUME";
      case REQUEST, RELEASE -> step.verb() + " SEMA MODUL S" + step.object() + "()";
      case TRIGGER -> "TRIGGER ITRP GLOBAL I()";
      default -> step.verb() + task;
    };
  }
}
