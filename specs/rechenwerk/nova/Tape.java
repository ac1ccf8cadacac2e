package rechenwerk.nova;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.geasm.GeasmTool;

/** Punches absolute binary tapes from words, also faulty ones, or from source. */
final class Tape {
  /** Where every program in {@code specs/nova} starts. */
  static final int START = 0100;

  private static final int LONGEST_BLOCK = 16;

  private final ByteArrayOutputStream frames = new ByteArrayOutputStream();

  /** What GEASM punches for a program in {@code specs/nova}. */
  static byte[] assembled(String name) {
    try {
      return ofSource(Files.readString(Path.of("specs/nova", name + ".asm")));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What GEASM punches for a source, which must give it nothing to say. */
  static byte[] ofSource(String source) {
    MemoryWorkspace files = new MemoryWorkspace();
    List<String> arguments = List.of("--machine=nova", "-o", "tape", "-");
    assertEquals("", Transcript.of(new GeasmTool(), files, source, arguments).expect(0).err());
    return files.written().get("tape");
  }

  /** A whole tape with these words from {@link #START} on. */
  static byte[] of(int... words) {
    return new Tape().at(START, words).started();
  }

  /** Adds blocks that load the words from an address on. */
  Tape at(int address, int... words) {
    for (int first = 0; first < words.length; first += LONGEST_BLOCK) {
      int[] data = Arrays.copyOfRange(words, first, Math.min(first + LONGEST_BLOCK, words.length));
      block(-data.length, address + first, data);
    }
    return this;
  }

  /** Adds a block with any count, and the right checksum. */
  Tape block(int count, int address, int... data) {
    IntStream.of(count, address, -count - address - IntStream.of(data).sum()).forEach(this::word);
    IntStream.of(data).forEach(this::word);
    return this;
  }

  /** Adds blank tape. */
  Tape blank(int length) {
    frames.writeBytes(new byte[length]);
    return this;
  }

  /** The frames, ended by a block that starts the program at {@link #START}. */
  byte[] started() {
    return block(1, START).bytes();
  }

  /** The frames so far. */
  byte[] bytes() {
    return frames.toByteArray();
  }

  private void word(int word) {
    frames.write(word);
    frames.write(word >> Byte.SIZE);
  }
}
