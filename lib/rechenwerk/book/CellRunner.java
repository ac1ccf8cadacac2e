package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import rechenwerk.core.Budget;

/** Runs cells in parallel, each in a workspace of its own. Equal plans are run only once. */
final class CellRunner {
  private final Budget budget;
  private final Progress progress;
  private final Map<CellPlan, CompletableFuture<CellRun>> started = new HashMap<>();

  /** Its threads end by themselves when there is no work. */
  private final Executor pool = Executors.newWorkStealingPool();

  CellRunner(Budget budget, Progress progress) {
    this.budget = budget;
    this.progress = progress;
  }

  /** The runs in order. Those of all other plans are forgotten. */
  List<CellRun> runAll(List<CellPlan> plans) {
    progress.begin("Running cells", plans.size());
    List<CompletableFuture<CellRun>> runs = new ArrayList<>();
    for (CellPlan plan : plans) {
      runs.add(start(plan).whenComplete((run, failure) -> progress.advance()));
    }
    started.keySet().retainAll(new HashSet<>(plans));
    return runs.stream().map(CompletableFuture::join).toList();
  }

  /** Begins a run in the background, unless it has begun. */
  CompletableFuture<CellRun> start(CellPlan plan) {
    CompletableFuture<CellRun> run = started.get(plan);
    if (run == null) {
      CompletableFuture<Optional<CellRun>> earlier =
          plan.from()
              .map(from -> start(from).thenApply(Optional::of))
              .orElse(CompletableFuture.completedFuture(Optional.empty()));
      run = earlier.thenApplyAsync(from -> run(plan, from), pool);
      started.put(plan, run);
    }
    return run;
  }

  private CellRun run(CellPlan plan, Optional<CellRun> from) {
    return new CellRun(plan, plan.job().run(from.map(CellRun::result), budget));
  }
}
