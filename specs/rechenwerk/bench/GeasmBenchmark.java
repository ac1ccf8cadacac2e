package rechenwerk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A long Nova program beside a short one. */
final class GeasmBenchmark implements Benchmark {
  /** Ten cards that give ten words, with labels of their own that are used early and late. */
  private static final String PIECE =
      """
      A?:     LDA 0,D?        ; fetch the count
              STA 0,@20
      B?:     ADDZL# 0,1,SNR
              JMP C?
              DSZ -3,2
              JMP B?
      C?:     DOAS 0,TTO
              JSR @.+1
              A?
      D?:     C?-A?*2
      """;

  private static final int PIECE_CARDS = 10;

  /** Pieces that fit into the Nova's memory. More are assembled as overlays. */
  private static final int OVERLAY = 3_000;

  private final Path folder;

  GeasmBenchmark(Path folder) {
    this.folder = folder;
  }

  @Override
  public String tool() {
    return "geasm";
  }

  @Override
  public List<Target> measure() throws IOException, InterruptedException {
    Job small = geasm(30_000);
    Job large = geasm(300_000);
    Map<Job, Double> seconds = Job.time(List.of(small, large));
    if (dataBytes(300_000) != 10 * dataBytes(30_000) || dataBytes(30_000) < 2 * 30_000) {
      throw new IOException("ten times the cards did not give ten times the tape; see " + folder);
    }
    String subject = "Assembling 300,000 cards for the Nova / 30,000";
    return List.of(
        new Target(subject, seconds.get(large), seconds.get(small), Target.Bound.AT_MOST, 11));
  }

  private Job geasm(int cards) throws IOException {
    StringBuilder deck = new StringBuilder();
    for (int piece = 0; piece < cards / PIECE_CARDS; piece++) {
      deck.append(piece % OVERLAY == 0 ? ".LOC 400\n" : "");
      deck.append(PIECE.replace("?", Integer.toString(piece)));
    }
    String source = Files.writeString(file(cards, ".asm"), deck).toString();
    String tape = file(cards, ".ab").toString();
    return Job.ofLauncher(file(cards, ".out"), "geasm", "--machine=nova", source, "-o", tape);
  }

  /** The tape without its end block of three words. */
  private long dataBytes(int cards) throws IOException {
    return Files.size(file(cards, ".ab")) - 3 * Short.BYTES;
  }

  private Path file(int cards, String ending) {
    return folder.resolve("cards-" + cards + ending);
  }
}
