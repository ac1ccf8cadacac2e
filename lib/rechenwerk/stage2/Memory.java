package rechenwerk.stage2;

import java.util.HashMap;
import java.util.Map;
import rechenwerk.core.Meter;

/** The strings that macros keep under names, and the symbol generator (2.3.2.5 b, 2.3.2.6 d). */
final class Memory {
  private static final int ENTRY_BYTES = 120;

  /** Strings rather than texts, because they take a quarter of the room. */
  private final Map<String, String> contents = new HashMap<>();

  private final Flags flags;
  private final Meter meter;
  private final Storage storage;
  private long nextSymbol;

  Memory(Flags flags, Dialect dialect, Meter meter, Storage storage) {
    this.flags = flags;
    this.meter = meter;
    this.storage = storage;
    this.nextSymbol = dialect.firstSymbol();
  }

  /** What is stored under the name; empty if nothing is. */
  Text fetch(Text name) {
    return Text.of(contents.getOrDefault(key(name), ""));
  }

  Text fetchOrDefine(Text name) {
    if (!contents.containsKey(key(name))) {
      store(name, generateSymbol());
    }
    return fetch(name);
  }

  void store(Text name, Text value) {
    meter.spend(value.length());
    String key = key(name);
    String content = value.toString();
    String old = contents.put(key, content);
    storage.take(bytesOf(content) + (old == null ? ENTRY_BYTES + bytesOf(key) : -bytesOf(old)));
  }

  Text generateSymbol() {
    return flags.numeral(nextSymbol++);
  }

  /** Java keeps a string in one byte a character if it can, and else in two. */
  private static long bytesOf(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) > 0xFF) {
        return 2L * text.length();
      }
    }
    return text.length();
  }

  private String key(Text name) {
    meter.spend(name.length());
    return name.toString();
  }
}
