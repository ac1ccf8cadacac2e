package rechenwerk.book;

import java.nio.file.FileVisitOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rechenwerk.book.preview.Snapshot;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;

/** The site of a book, kept in memory and in step with the book's files. */
final class Preview {
  private static final Duration POLLING_INTERVAL = Duration.ofMillis(250);

  private final BookFolder folder;
  private final Workshop workshop;
  private final Consumer<String> console;
  private List<String> listed = List.of();
  private Stamps stamps;
  private Snapshot snapshot;

  /** Builds the site. The outcome of this and of each later build goes to the console. */
  Preview(BookFolder folder, Workshop workshop, Consumer<String> console) {
    this.folder = folder;
    this.workshop = workshop;
    this.console = console;
    this.stamps = new Stamps(folder);
    this.snapshot = rebuild(Map.of());
  }

  /** The site, rebuilt first if a file has changed. */
  synchronized Snapshot current() {
    if (!listed.equals(watchedFiles()) || !stamps.areCurrent() || !workshop.isCurrent()) {
      snapshot = rebuild(snapshot.files());
    }
    return snapshot;
  }

  /**
   * Follows the files until the thread is interrupted. It polls, because Java's watch service is
   * seconds late on macOS and blind on shared folders.
   */
  void follow() {
    try {
      while (true) {
        Thread.sleep(POLLING_INTERVAL.toMillis());
        current();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private Snapshot rebuild(Map<String, byte[]> oldFiles) {
    listed = watchedFiles();
    stamps = new Stamps(folder);
    listed.forEach(stamps::note);
    List<Diagnostic> problems = new ArrayList<>();
    Map<String, byte[]> files = oldFiles;
    String summary = "The book cannot be built.";
    try {
      Execution execution = workshop.execute();
      Checker.Report report = new Checker(folder, execution).check();
      problems.addAll(report.diagnostics());
      files = new Site(folder, execution).files(workshop.articles(execution));
      summary = report.summary();
    } catch (Abort abort) {
      problems.add(abort.diagnostic(Location.of(BookFolder.CHAPTERS)));
    }
    String described = describe(problems);
    console.accept(described + summary);
    return new Snapshot(files, described);
  }

  private String describe(List<Diagnostic> problems) {
    Diagnostics limited = new Diagnostics();
    problems.forEach(problem -> limited.add(folder.shown(problem)));
    return limited.list().stream().map(Diagnostic::render).collect(Collectors.joining());
  }

  /** Without the hidden files, which editors write all the time. */
  private List<String> watchedFiles() {
    List<String> files = new ArrayList<>();
    try {
      for (String top : List.of(BookFolder.CHAPTERS, BookFolder.APPROVED)) {
        folder.filesUnder(top, FileVisitOption.FOLLOW_LINKS).stream()
            .filter(name -> !name.startsWith(".") && !name.contains("/."))
            .forEach(name -> files.add(top + "/" + name));
      }
      return files;
    } catch (Abort unreadable) {
      // The build reports it, and is tried again when the folder can be listed.
      return List.of();
    }
  }
}
