package rechenwerk.nova;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Punches absolute binary tapes from words, so that specs and benchmarks need no assembler. */
public final class Tape {
  /** Where every program in {@code specs/nova} starts. */
  public static final int START = 0100;

  private static final int LONGEST_BLOCK = 16;
  private static final Pattern CELL = Pattern.compile("(?m)^([0-7]{5}) ([0-7]{6})");

  private final ByteArrayOutputStream frames = new ByteArrayOutputStream();

  /** A program from {@code specs/nova}, without its start block. Its lines begin with its cells. */
  public static Tape listed(String name) {
    try {
      Tape tape = new Tape();
      Matcher cell = CELL.matcher(Files.readString(Path.of("specs/nova", name + ".words")));
      while (cell.find()) {
        tape.at(Integer.parseInt(cell.group(1), 8), Integer.parseInt(cell.group(2), 8));
      }
      return tape;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A whole tape with these words from {@link #START} on. */
  public static byte[] of(int... words) {
    return new Tape().at(START, words).started();
  }

  /** Adds blocks that load the words from an address on. */
  public Tape at(int address, int... words) {
    for (int first = 0; first < words.length; first += LONGEST_BLOCK) {
      int[] data = Arrays.copyOfRange(words, first, Math.min(first + LONGEST_BLOCK, words.length));
      block(-data.length, address + first, data);
    }
    return this;
  }

  /** Adds a block with any count, and the right checksum. */
  public Tape block(int count, int address, int... data) {
    IntStream.of(count, address, -count - address - IntStream.of(data).sum()).forEach(this::word);
    IntStream.of(data).forEach(this::word);
    return this;
  }

  /** Adds blank tape. */
  public Tape blank(int length) {
    frames.writeBytes(new byte[length]);
    return this;
  }

  /** The frames, ended by a block that starts the program at {@link #START}. */
  public byte[] started() {
    return block(1, START).bytes();
  }

  /** The frames so far. */
  public byte[] bytes() {
    return frames.toByteArray();
  }

  private void word(int word) {
    frames.write(word);
    frames.write(word >> Byte.SIZE);
  }
}
