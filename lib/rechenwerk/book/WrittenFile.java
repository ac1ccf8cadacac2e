package rechenwerk.book;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** A file that a cell wrote. One that is not text, such as a tape, is shown as a dump. */
record WrittenFile(String name, byte[] bytes) {
  private static final int BYTES_PER_LINE = 16;

  /** Whether it is UTF-8 without a null. */
  boolean isText() {
    try {
      ByteBuffer content = ByteBuffer.wrap(bytes);
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(content)
          .chars()
          .noneMatch(each -> each == 0);
    } catch (CharacterCodingException binary) {
      return false;
    }
  }

  /** The text itself, or else the bytes in hexadecimal. */
  String text() {
    if (isText()) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
    HexFormat format = HexFormat.ofDelimiter(" ");
    StringBuilder dump = new StringBuilder();
    for (int start = 0; start < bytes.length; start += BYTES_PER_LINE) {
      int end = Math.min(start + BYTES_PER_LINE, bytes.length);
      dump.append(format.formatHex(bytes, start, end)).append('\n');
    }
    return dump.toString();
  }
}
