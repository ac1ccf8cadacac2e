package rechenwerk.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The build of this book beside AsciidoctorJ alone, and a rebuild after a save beside the build.
 */
final class BookBenchmark implements Benchmark {
  /** Fewer than usual, since a build takes many seconds. */
  private static final int RUNS = 3;

  private static final int SAVED_PAGES = 15;
  private static final Pattern ADDRESS = Pattern.compile("http://\\S+");

  /** A copy of the book, since its pages are changed. */
  private final Path book;

  BookBenchmark(Path folder) {
    this.book = folder.resolve("book");
  }

  @Override
  public String tool() {
    return "book";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    copyBook();
    List<String> pages = pages();
    Job build = Job.ofLauncher(book.resolve("build.out"), "book", "build", book.toString());
    String heap = build.environment().get("JAVA_OPTS");
    Job plain = plain(pages, heap);
    Job tuned =
        plain(pages, heap, "-XX:TieredStopAtLevel=1", "-D" + PlainAsciidoctor.TUNED + "=true");
    Map<Job, Double> seconds = Job.time(List.of(build, plain, tuned), RUNS);
    for (String page : pages) {
      for (String site : List.of("build/site", "build/plain")) {
        if (!Files.exists(book.resolve(site).resolve(htmlOf(page)))) {
          throw new IOException(book.resolve(site) + " lacks " + htmlOf(page));
        }
      }
    }
    double full = seconds.get(build);
    double[] saves = timeSaves(pages);
    double slowest = Arrays.stream(saves).max().orElseThrow();
    String subject = "Building " + pages.size() + " pages / AsciidoctorJ without cells, 3 runs";
    return List.of(
        new Target(subject, full, seconds.get(plain), Target.Bound.AT_MOST, 1.5),
        new Target(
            "The same, with AsciidoctorJ tuned as in the engine",
            full,
            seconds.get(tuned),
            Target.Bound.AT_MOST,
            1.5),
        saved("A saved page under 'book serve' / a full build", Job.median(saves), full),
        saved("The slowest of " + saves.length + " saved pages / a full build", slowest, full));
  }

  private static Target saved(String subject, double seconds, double full) {
    return new Target(subject, seconds, full, Target.Bound.AT_MOST, 0.1);
  }

  /** The same Java as the launcher's, with the same collector, heap and libraries. */
  private Job plain(List<String> pages, String... settings) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:+UseSerialGC"));
    command.addAll(List.of(settings));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(PlainAsciidoctor.class.getName(), book.toString()));
    command.addAll(pages);
    return new Job(command, Map.of(), book.resolve("plain.out"));
  }

  private double[] timeSaves(List<String> pages) throws IOException, InterruptedException {
    Job serve =
        Job.ofLauncher(book.resolve("serve.out"), "book", "serve", book.toString(), "--port=0");
    Process server = serve.start();
    try {
      URI site = awaitAddress(serve, server);
      double[] seconds = new double[SAVED_PAGES];
      for (int index = 0; index < SAVED_PAGES; index++) {
        String page = pages.get(index * pages.size() / SAVED_PAGES);
        seconds[index] = timeSave(page, "Saved as number " + index + ".", site);
      }
      return seconds;
    } finally {
      server.destroy();
    }
  }

  /** The sentence goes below the title. That moves all cells of the page, so they run again. */
  private double timeSave(String page, String sentence, URI site) throws IOException {
    Path file = book.resolve("chapters").resolve(page);
    String changed = Files.readString(file).replaceFirst("\n\n", "\n\n" + sentence + "\n\n");
    long start = System.nanoTime();
    Files.writeString(file, changed);
    try (InputStream reply = site.resolve(htmlOf(page)).toURL().openStream()) {
      String html = new String(reply.readAllBytes(), StandardCharsets.UTF_8);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!html.contains(sentence) || html.contains("preview-problems")) {
        throw new IOException("the preview of " + file + " is stale or shows problems");
      }
      return seconds;
    }
  }

  private static URI awaitAddress(Job serve, Process server)
      throws IOException, InterruptedException {
    while (!server.waitFor(1, TimeUnit.SECONDS)) {
      Matcher address = ADDRESS.matcher(Files.readString(serve.output()));
      if (address.find()) {
        return URI.create(address.group());
      }
    }
    throw new IOException("'book serve' has ended; see " + serve.output());
  }

  private void copyBook() throws IOException {
    if (Files.exists(book)) {
      for (Path old : filesUnder(book)) {
        Files.delete(old);
      }
    }
    // The chapters include files from the last two.
    for (String folder : List.of("chapters", "approved", "examples", "lib")) {
      for (Path file : filesUnder(Path.of(folder))) {
        Files.createDirectories(book.resolve(file).getParent());
        Files.copy(file, book.resolve(file));
      }
    }
  }

  private List<String> pages() throws IOException {
    Path chapters = book.resolve("chapters");
    return filesUnder(chapters).stream()
        .map(file -> chapters.relativize(file).toString())
        .filter(name -> name.endsWith(".adoc") && !name.matches("(.*/)?_.*"))
        .toList();
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String htmlOf(String page) {
    return page.replaceFirst("adoc$", "html");
  }
}
