package rechenwerk.cell;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file that a cell wrote. One that is not text, such as a tape, is shown as a dump. */
public record WrittenFile(String name, byte[] bytes) {
  private static final int BYTES_PER_LINE = 16;
  private static final int HEXADECIMAL = 16;
  private static final Pattern BYTE = Pattern.compile("[0-9a-fA-F]{2}");

  /** The bytes of a {@link #dump}, or empty if the text is none. */
  static Optional<byte[]> undump(String dump) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String digits : dump.strip().split("\\s+")) {
      if (!BYTE.matcher(digits).matches()) {
        return Optional.empty();
      }
      bytes.write(Integer.parseInt(digits, HEXADECIMAL));
    }
    return Optional.of(bytes.toByteArray());
  }

  /** Whether it is UTF-8 without a null. Malformed bytes do not survive being decoded. */
  public boolean isText() {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(0) < 0 && Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The text itself, or else the dump. */
  public String text() {
    return isText() ? new String(bytes, StandardCharsets.UTF_8) : dump();
  }

  /** The bytes in hexadecimal. */
  public String dump() {
    StringBuilder dump = new StringBuilder();
    for (int index = 0; index < bytes.length; index++) {
      int value = Byte.toUnsignedInt(bytes[index]);
      dump.append(Character.forDigit(value / HEXADECIMAL, HEXADECIMAL));
      dump.append(Character.forDigit(value % HEXADECIMAL, HEXADECIMAL));
      boolean endsLine = (index + 1) % BYTES_PER_LINE == 0 || index + 1 == bytes.length;
      dump.append(endsLine ? '\n' : ' ');
    }
    return dump.toString();
  }
}
