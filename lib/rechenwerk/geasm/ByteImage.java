package rechenwerk.geasm;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rechenwerk.core.Abort;
import rechenwerk.core.Limits;
import rechenwerk.geasm.LoadModule.Unit;

/**
 * Writes memory as bytes for a programmer of ROMs. A unit takes whole bytes, the high one first.
 */
final class ByteImage {
  private static final int RECORD_BYTES = 16;
  private static final int ADDRESS_BITS = 16;
  private static final int HEXADECIMAL = 16;

  // Intel's types of record.
  private static final int DATA = 0;
  private static final int END_OF_FILE = 1;
  private static final int UPPER_ADDRESS = 4;
  private static final int START_ADDRESS = 5;

  private final LoadModule module;
  private final int unitBytes;

  ByteImage(LoadModule module) {
    this.module = module;
    this.unitBytes = Bits.groups(module.unitBits(), Byte.SIZE);
  }

  /** From the lowest address to the highest, with zeros in the gaps. */
  byte[] raw() {
    List<Unit> bytes = bytes();
    if (bytes.isEmpty()) {
      return new byte[0];
    }
    long first = bytes.get(0).address();
    long length = bytes.get(bytes.size() - 1).address() - first + 1;
    if (length > Limits.SOURCE_BYTES) {
      String most = Limits.formatBytes(Limits.SOURCE_BYTES);
      throw new Abort(
          "with its gaps the image is past the limit of " + most + "; use --format hex");
    }
    byte[] image = new byte[(int) length];
    for (Unit each : bytes) {
      image[(int) (each.address() - first)] = each.value().byteValue();
    }
    return image;
  }

  /** Intel HEX, whose addresses count bytes. */
  byte[] hex() {
    Map<Long, List<Unit>> segments = new LinkedHashMap<>();
    for (Unit each : bytes()) {
      long upper = checked(each.address()) >> ADDRESS_BITS;
      segments.computeIfAbsent(upper, key -> new ArrayList<>()).add(each);
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Long, List<Unit>> segment : segments.entrySet()) {
      if (segment.getKey() != 0) {
        text.append(record(UPPER_ADDRESS, 0, split(segment.getKey(), Short.BYTES)));
      }
      for (List<Unit> block : LoadModule.blocks(segment.getValue(), RECORD_BYTES)) {
        List<Integer> data = block.stream().map(each -> each.value().intValue()).toList();
        text.append(record(DATA, block.get(0).address(), data));
      }
    }
    if (module.start().isPresent()) {
      long start = checked(module.start().getAsLong() * unitBytes);
      text.append(record(START_ADDRESS, 0, split(start, Integer.BYTES)));
    }
    text.append(record(END_OF_FILE, 0, List.of()));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The image as if the machine's units were bytes. */
  private List<Unit> bytes() {
    List<Unit> bytes = new ArrayList<>();
    for (Unit unit : module.image()) {
      for (int index = 0; index < unitBytes; index++) {
        long high = unit.value().shiftRight((unitBytes - 1 - index) * Byte.SIZE).longValue();
        BigInteger value = BigInteger.valueOf(Bits.low(high, Byte.SIZE));
        bytes.add(new Unit(unit.address() * unitBytes + index, Byte.SIZE, value));
      }
    }
    return bytes;
  }

  private static String record(int type, long address, List<Integer> data) {
    List<Integer> bytes = new ArrayList<>(List.of(data.size()));
    bytes.addAll(split(address, Short.BYTES));
    bytes.add(type);
    bytes.addAll(data);
    bytes.addAll(split(-bytes.stream().mapToInt(Integer::intValue).sum(), 1));
    StringBuilder line = new StringBuilder(":");
    for (int each : bytes) {
      line.append(Character.forDigit(each / HEXADECIMAL, HEXADECIMAL));
      line.append(Character.forDigit(each % HEXADECIMAL, HEXADECIMAL));
    }
    return line.append('\n').toString().toUpperCase(Locale.ROOT);
  }

  /** The low bytes of a value, the highest of them first. */
  private static List<Integer> split(long value, int count) {
    List<Integer> bytes = new ArrayList<>();
    for (int place = count - 1; place >= 0; place--) {
      bytes.add((int) Bits.low(value >> place * Byte.SIZE, Byte.SIZE));
    }
    return bytes;
  }

  private static long checked(long address) {
    if (!Bits.fitUnsigned(address, Integer.SIZE)) {
      throw new Abort("Intel HEX has no byte addresses of more than 32 bits; use a lower origin");
    }
    return address;
  }
}
