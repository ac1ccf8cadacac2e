package rechenwerk.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * Makes the checksums of a damaged file fit, so that the damage gets through to what they guard.
 */
public final class Checksums {
  /** A block's count, address and checksum. */
  private static final int HEAD_BYTES = 3 * Short.BYTES;

  private Checksums() {}

  /** Saved definitions with a new last line, as {@code docs/geasm.md} describes it. */
  public static String ofDefinitions(String text, Charset charset) {
    String body =
        text.lines()
            .takeWhile(line -> !line.startsWith("end"))
            .filter(line -> !line.isBlank())
            .map(line -> line.strip() + "\n")
            .collect(Collectors.joining());
    CRC32 checksum = new CRC32();
    checksum.update(body.getBytes(charset));
    return body + "end " + checksum.getValue() + "\n";
  }

  /** A tape on which the words of each whole block add up to zero. */
  static String ofTape(String frames) {
    ByteBuffer tape = ByteBuffer.wrap(frames.getBytes(StandardCharsets.ISO_8859_1));
    tape.order(ByteOrder.LITTLE_ENDIAN);
    int start = 0;
    while (start + HEAD_BYTES <= tape.limit()) {
      start = tape.get(start) == 0 ? start + 1 : mendBlock(tape, start);
    }
    return new String(tape.array(), StandardCharsets.ISO_8859_1);
  }

  private static int mendBlock(ByteBuffer tape, int start) {
    int end = start + HEAD_BYTES + Short.BYTES * Math.max(0, -tape.getShort(start));
    int sum = 0;
    for (int word = start; word < Math.min(end, tape.limit() - 1); word += Short.BYTES) {
      sum += tape.getShort(word);
    }
    int checksum = start + HEAD_BYTES - Short.BYTES;
    tape.putShort(checksum, (short) (tape.getShort(checksum) - sum));
    return end;
  }
}
