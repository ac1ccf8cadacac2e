package rechenwerk.web;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.teavm.jso.JSExport;
import rechenwerk.cell.Agreement;
import rechenwerk.cell.Job;
import rechenwerk.cell.Panel;
import rechenwerk.cell.Result;
import rechenwerk.cell.WrittenFile;
import rechenwerk.core.Abort;
import rechenwerk.core.Budget;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.Outcome;
import rechenwerk.core.SourceText;

/** The functions that the worker calls. */
public final class Entry {
  private Entry() {}

  /** Runs a cell, and holds its result against the approved one. */
  @JSExport
  public static void run(Request request, Reply reply) {
    guarded(reply, () -> sendResult(request, reply));
  }

  /** Gives the file that a cell would run, with all that it uses. */
  @JSExport
  public static void extract(Request request, Reply reply) {
    guarded(reply, () -> sendFile(request, reply));
  }

  /** Reads a reader's own file as the command line would, in whatever encoding it was saved. */
  @JSExport
  public static void open(String name, String base64, boolean isText, Reply reply) {
    guarded(reply, () -> reply.file(name, base64, shown(name, base64, isText)));
  }

  /** An exception would lose its message on the way to JavaScript. */
  private static void guarded(Reply reply, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException failure) {
      reply.failure(Objects.requireNonNullElse(failure.getMessage(), "a fault in Rechenwerk"));
    }
  }

  private static void sendResult(Request request, Reply reply) {
    Result result = result(request);
    List<Panel> panels = result.panels();
    panels.forEach(panel -> reply.panel(panel.label(), panel.text(), panel.isPicture()));
    Outcome outcome = result.outcome();
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      Location place = diagnostic.location();
      reply.diagnostic(
          place.file(), place.line(), place.column(), diagnostic.isError(), diagnostic.message());
    }
    boolean agrees = Agreement.holds(Requests.approved(request), panels);
    reply.ending(outcome.status().code(), outcome.overBudget(), agrees);
  }

  private static void sendFile(Request request, Reply reply) {
    Job job = Requests.job(request);
    byte[] content =
        job.content(earlier(request)).orElseThrow(() -> new Abort("there is no file to save"));
    WrittenFile file = new WrittenFile(job.fileName(), content);
    String text = job.tool().readsText() ? file.text() : file.dump();
    reply.file(file.name(), Base64.getEncoder().encodeToString(content), text);
  }

  private static String shown(String name, String base64, boolean isText) {
    byte[] content = Base64.getDecoder().decode(base64);
    LineReader lines = new LineReader(name, new ByteArrayInputStream(content), Encoding.AUTO);
    return isText ? SourceText.read(lines).text() : new WrittenFile(name, content).dump();
  }

  private static Result result(Request request) {
    Budget budget = Budget.CELL.withSteps((long) request.getSteps());
    return Requests.job(request).run(earlier(request), budget);
  }

  private static Optional<Result> earlier(Request request) {
    Request from = request.getFrom();
    return from == null ? Optional.empty() : Optional.of(result(from));
  }
}
