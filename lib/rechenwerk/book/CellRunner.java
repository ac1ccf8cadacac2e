package rechenwerk.book;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      CompletableFuture<Optional<CellRun>> earlier =
          plan.from()
              .map(from -> start(from, pool).thenApply(Optional::of))
              .orElse(CompletableFuture.completedFuture(Optional.empty()));
      started.put(id, earlier.thenApplyAsync(from -> run(plan, from), pool));
    }
    return started.get(id);
  }

  private CellRun run(CellPlan plan, Optional<CellRun> from) {
    MemoryWorkspace workspace = new MemoryWorkspace();
    plan.files().forEach(file -> workspace.put(file.id().name(), file.text()));
    Optional<byte[]> source = putSource(plan, from, workspace);
    if (source.isEmpty()) {
      return CellRun.withoutFile(plan);
    }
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

    List<WrittenFile> files = new ArrayList<>();
    workspace.written().forEach((name, bytes) -> files.add(new WrittenFile(name, bytes)));
    return new CellRun(
        plan,
        source.get(),
        decode(output.toByteArray()),
        decode(errors.toByteArray()),
        files,
        outcome);
  }

  /** Gives the workspace the cell's own file, and returns its content if there is any. */
  private static Optional<byte[]> putSource(
      CellPlan plan, Optional<CellRun> from, MemoryWorkspace workspace) {
    if (plan.tool().readsText()) {
      SourceText source = plan.source(from.map(CellRun::standardOutput).orElse(""));
      workspace.put(plan.fileName(), source);
      return Optional.of(source.text().getBytes(StandardCharsets.UTF_8));
    }
    Optional<byte[]> bytes = from.flatMap(run -> run.fileFor(plan.tool())).map(WrittenFile::bytes);
    bytes.ifPresent(content -> workspace.put(plan.fileName(), content));
    return bytes;
  }

  private static String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
