package rechenwerk.book;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The attributes of a block or a directive, which Asciidoctor hands over untyped. */
record Attributes(Map<String, Object> values) {
  private static final String OPTION_SUFFIX = "-option";

  /** The value, unless it is missing or blank. */
  Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name))
        .map(value -> value.toString().strip())
        .filter(value -> !value.isEmpty());
  }

  /** The entries of a value such as {@code flags;helpers}. */
  List<String> list(String name) {
    return Stream.of(get(name).orElse("").split("[;,]"))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  /** Whether the block has an option, written {@code %name}. */
  boolean hasOption(String name) {
    return values.containsKey(name + OPTION_SUFFIX);
  }

  /**
   * The names given, sorted, with a {@code %} before those of options. A bare word after the style
   * and the language counts as a name.
   */
  List<String> names() {
    return values.keySet().stream()
        .filter(name -> !name.equals("1") && !name.equals("2"))
        .flatMap(name -> name.matches("\\d+") ? get(name).stream() : Stream.of(name))
        .map(name -> name.endsWith(OPTION_SUFFIX) ? "%" + name.replace(OPTION_SUFFIX, "") : name)
        .sorted()
        .toList();
  }
}
