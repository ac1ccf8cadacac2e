package rechenwerk.core;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A buffered stream of UTF-8 text with line feeds, charged to the run's budget. */
public final class TextOutput {
  private static final int BUFFER_BYTES = 1 << 15;

  private final OutputStream stream;
  private final Meter meter;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int filled;
  private TextOutput partner;

  TextOutput(OutputStream stream, Meter meter) {
    this.stream = stream;
    this.meter = meter;
  }

  /** Writes text as it is. */
  public void print(String text) {
    print(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes text that is already in UTF-8. */
  public void print(byte[] bytes) {
    meter.spendOutput(bytes.length);
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      send(bytes, bytes.length);
    } else {
      System.arraycopy(bytes, 0, buffer, filled, bytes.length);
      filled += bytes.length;
    }
  }

  /** Writes a range of code points, without building a string if they are ASCII. */
  public void print(int[] codePoints, int start, int end) {
    int length = end - start;
    if (length <= buffer.length) {
      makeRoom(length);
      int bitsSeen = 0;
      for (int index = 0; index < length; index++) {
        bitsSeen |= codePoints[start + index];
        buffer[filled + index] = (byte) codePoints[start + index];
      }
      if (bitsSeen < 0x80) {
        meter.spendOutput(length);
        filled += length;
        return;
      }
    }
    print(new String(codePoints, start, length));
  }

  /** Writes text and ends the line. */
  public void println(String text) {
    print(text + "\n");
  }

  /** Ends the line. */
  public void println() {
    meter.spendOutput(1);
    makeRoom(1);
    buffer[filled++] = '\n';
  }

  /** Passes on all that was written. */
  public void flush() {
    int pending = filled;
    filled = 0;
    if (pending > 0) {
      send(buffer, pending);
    }
  }

  /** Makes two outputs reach a shared terminal in the order in which they were written. */
  void keepInOrderWith(TextOutput other) {
    partner = other;
    other.partner = this;
  }

  private void makeRoom(int bytes) {
    if (partner != null && partner.filled > 0) {
      partner.flush();
    }
    if (bytes > buffer.length - filled) {
      flush();
    }
  }

  private void send(byte[] bytes, int count) {
    try {
      stream.write(bytes, 0, count);
      stream.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
