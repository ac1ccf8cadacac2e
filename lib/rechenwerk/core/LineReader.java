package rechenwerk.core;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads a text file line by line, as people save it: UTF-8 with or without a mark, UTF-16 or
 * Windows-1252; LF, CRLF or CR; with or without a final newline or a trailing Ctrl-Z. Every tool
 * reads through this class. It holds one line at a time, so a file may have any length.
 */
public final class LineReader implements AutoCloseable {
  private static final int END = -1;
  private static final int CONTROL_Z = 0x1A;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int BUFFER_BYTES = 1 << 15;

  private final String name;
  private final InputStream stream;
  private final SourceMap sourceMap;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int position;
  private int limit;
  private long bytesRead;
  private boolean drained;

  private Encoding encoding;
  private boolean afterCarriageReturn;
  private boolean ascii;
  private int[] line = new int[128];
  private int length;
  private int number;

  /** Reads a stream whose lines stand in the named file as they are. */
  public LineReader(String name, InputStream stream, Encoding encoding) {
    this(name, stream, encoding, SourceMap.IDENTITY);
  }

  LineReader(String name, InputStream stream, Encoding encoding, SourceMap sourceMap) {
    this.name = name;
    this.stream = stream;
    this.encoding = encoding;
    this.sourceMap = sourceMap;
  }

  /** Moves to the next line, or returns false at the end of the file. */
  public boolean next() {
    if (bytesRead == 0) {
      detectEncoding();
    }
    if (atEnd()) {
      return false;
    }
    number++;
    readUnits();
    if (length > 0 && line[length - 1] == CONTROL_Z && atEnd()) {
      while (length > 0 && line[length - 1] == CONTROL_Z) {
        length--;
      }
      if (length == 0) {
        return false;
      }
    }
    if (!ascii) {
      decode();
    }
    return true;
  }

  /** The current line's characters, up to {@link #length}. The next line overwrites them. */
  public int[] codePoints() {
    return line;
  }

  /** The current line's text. */
  public String text() {
    return new String(line, 0, length);
  }

  /** The current line, with its place. */
  public SourceLine line() {
    return new SourceLine(location(), text());
  }

  /** The number of characters in the current line. */
  public int length() {
    return length;
  }

  /** Where the current line was written. */
  public Location location() {
    return sourceMap.locate(name, number);
  }

  /** Refuses a file with too many bytes or lines; for callers that keep all of its lines. */
  public void requireSourceLimit() {
    if (bytesRead > Limits.SOURCE_BYTES) {
      throw Abort.tooLarge(name);
    }
    if (number > Limits.SOURCE_LINES) {
      String most = Limits.format(Limits.SOURCE_LINES);
      throw new Abort(location(), "the file is past the limit of " + most + " lines; split it");
    }
  }

  /** The bytes taken from the stream so far, which may be ahead of the current line. */
  long bytesRead() {
    return bytesRead;
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException failure) {
      throw Abort.unreadable(name, failure);
    }
  }

  private void detectEncoding() {
    available(2);
    if (startsWith(0xFF, 0xFE)) {
      skipMark(2, Encoding.UTF_16LE);
    } else if (startsWith(0xFE, 0xFF)) {
      skipMark(2, Encoding.UTF_16BE);
    } else if (startsWith(0xEF, 0xBB) && available(3) && buffer[2] == (byte) 0xBF) {
      skipMark(3, Encoding.UTF_8);
    } else if (encoding == Encoding.AUTO && limit >= 2 && (buffer[0] == 0) != (buffer[1] == 0)) {
      encoding = buffer[0] == 0 ? Encoding.UTF_16BE : Encoding.UTF_16LE;
    }
  }

  private boolean startsWith(int first, int second) {
    return limit >= 2 && buffer[0] == (byte) first && buffer[1] == (byte) second;
  }

  private void skipMark(int bytes, Encoding marked) {
    position = bytes;
    encoding = marked;
  }

  /** Looks for the LF of a CRLF only now, so that reading a line never waits for the next one. */
  private boolean atEnd() {
    if (afterCarriageReturn && peekUnit() == '\n') {
      position += unitBytes();
    }
    afterCarriageReturn = false;
    return position == limit && !available(1);
  }

  private void readUnits() {
    length = 0;
    ascii = true;
    while (true) {
      if (unitBytes() == 1) {
        copyPrintableAscii();
      }
      int unit = peekUnit();
      if (unit == END) {
        return;
      }
      position += unitBytes();
      if (unit == '\n' || unit == '\r') {
        afterCarriageReturn = unit == '\r';
        return;
      }
      append(unit);
    }
  }

  /** The fast path, which nearly every byte of a large input takes. */
  private void copyPrintableAscii() {
    int from = position;
    int count = Math.min(limit - from, line.length - length);
    int copied = 0;
    while (copied < count && buffer[from + copied] >= ' ') {
      line[length + copied] = buffer[from + copied];
      copied++;
    }
    position += copied;
    length += copied;
  }

  private void append(int unit) {
    if (unit == 0) {
      throw new Abort(
          location(), "this is not a text file (it holds a zero byte); save it as UTF-8");
    }
    if (length == Limits.LINE_CHARACTERS) {
      String most = Limits.format(Limits.LINE_CHARACTERS);
      throw new Abort(location(), "the line is past the limit of " + most + " characters");
    }
    if (length == line.length) {
      line = Arrays.copyOf(line, Math.min(2 * length, Limits.LINE_CHARACTERS));
    }
    line[length++] = unit;
    ascii &= unit < 0x80;
  }

  private void decode() {
    int decoded =
        switch (encoding) {
          case AUTO -> settleEncoding();
          case UTF_8 -> Decoding.utf8(line, length);
          case UTF_16LE, UTF_16BE -> Decoding.utf16(line, length);
          case WINDOWS_1252 -> Decoding.windows1252(line, length);
        };
    if (decoded == Decoding.MALFORMED) {
      throw malformed();
    }
    length = decoded;
    if (line[0] == BYTE_ORDER_MARK) {
      // Left over where files with marks were joined.
      length--;
      System.arraycopy(line, 1, line, 0, length);
    }
  }

  private int settleEncoding() {
    int decoded = Decoding.utf8(line, length);
    encoding = decoded == Decoding.MALFORMED ? Encoding.WINDOWS_1252 : Encoding.UTF_8;
    return encoding == Encoding.UTF_8 ? decoded : Decoding.windows1252(line, length);
  }

  private int unitBytes() {
    return encoding == Encoding.UTF_16LE || encoding == Encoding.UTF_16BE ? 2 : 1;
  }

  private int peekUnit() {
    int width = unitBytes();
    if (limit - position < width && !available(width)) {
      if (position < limit) {
        throw malformed();
      }
      return END;
    }
    int first = buffer[position] & 0xFF;
    if (width == 1) {
      return first;
    }
    int second = buffer[position + 1] & 0xFF;
    return encoding == Encoding.UTF_16BE ? first << 8 | second : second << 8 | first;
  }

  private boolean available(int bytes) {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    try {
      while (limit < bytes && !drained) {
        int count = stream.read(buffer, limit, buffer.length - limit);
        drained = count < 0;
        limit += Math.max(count, 0);
        bytesRead += Math.max(count, 0);
      }
    } catch (IOException failure) {
      throw Abort.unreadable(name, failure);
    }
    return limit >= bytes;
  }

  private Abort malformed() {
    return new Abort(
        location(),
        "this line is not valid "
            + encoding.name().replace('_', '-')
            + "; save the file in one encoding, or name its encoding with --encoding");
  }
}
