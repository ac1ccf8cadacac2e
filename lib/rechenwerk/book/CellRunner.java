package rechenwerk.book;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.core.Invocation;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.core.Outcome;
import rechenwerk.core.SourceText;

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
      CompletableFuture<String> fromOutput =
          plan.from()
              .map(from -> start(from, pool).thenApply(CellRun::standardOutput))
              .orElse(CompletableFuture.completedFuture(""));
      started.put(id, fromOutput.thenApplyAsync(output -> run(plan, plan.source(output)), pool));
    }
    return started.get(id);
  }

  private CellRun run(CellPlan plan, SourceText source) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    plan.files().forEach(file -> workspace.put(file.id().name(), file.text()));
    workspace.put(plan.fileName(), source);
    SourceText input = plan.input().map(Listing::text).orElse(new SourceText(List.of()));
    // Entered as a file too, so that diagnostics on standard input point into the chapter.
    workspace.put(Invocation.STANDARD_INPUT_NAME, input);

    InputStream standardInput =
        new ByteArrayInputStream(input.text().getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Outcome outcome =
        new Host(workspace, standardInput, output, errors, budget)
            .run(plan.tool(), plan.arguments());

    SortedMap<String, String> files = new TreeMap<>();
    workspace.written().forEach((name, bytes) -> files.put(name, decode(bytes)));
    return new CellRun(
        plan, source, decode(output.toByteArray()), decode(errors.toByteArray()), files, outcome);
  }

  private static String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
