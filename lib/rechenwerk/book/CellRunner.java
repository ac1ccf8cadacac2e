package rechenwerk.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import rechenwerk.core.Budget;

/** Runs cells in parallel, each in a workspace of its own, and returns the runs in order. */
final class CellRunner {
  private final Budget budget;
  private final Progress progress;
  private final Map<BlockId, CompletableFuture<CellRun>> started = new HashMap<>();

  CellRunner(Budget budget, Progress progress) {
    this.budget = budget;
    this.progress = progress;
  }

  List<CellRun> runAll(List<CellPlan> plans) {
    progress.begin("Running cells", plans.size());
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<CellRun>> runs = new ArrayList<>();
      for (CellPlan plan : plans) {
        runs.add(start(plan, pool).whenComplete((run, failure) -> progress.advance()));
      }
      return runs.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private CompletableFuture<CellRun> start(CellPlan plan, ExecutorService pool) {
    BlockId id = plan.cell().id();
    if (!started.containsKey(id)) {
      CompletableFuture<Optional<CellRun>> earlier =
          plan.from()
              .map(from -> start(from, pool).thenApply(Optional::of))
              .orElse(CompletableFuture.completedFuture(Optional.empty()));
      started.put(id, earlier.thenApplyAsync(from -> run(plan, from), pool));
    }
    return started.get(id);
  }

  private CellRun run(CellPlan plan, Optional<CellRun> from) {
    return new CellRun(plan, plan.job().run(from.map(CellRun::result), budget));
  }
}
