package rechenwerk.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * An option, declared once for the command line, cells, help and completion.
 *
 * @param <T> the type of its value
 * @param label what help calls the value; empty for a flag, which takes none
 * @param parser makes the value from its text, or throws a {@link UsageException} that says what
 *     was expected
 * @param choices the values, if they are few; else empty
 */
public record Option<T>(
    String name,
    String label,
    String description,
    Function<String, T> parser,
    List<String> choices) {
  /** Every tool has this option. */
  public static final Option<Encoding> ENCODING =
      choice(
          "--encoding",
          "NAME",
          "Encoding of input without a byte-order mark",
          List.of(Encoding.values()));

  /** Every tool has this option. */
  public static final Option<Long> MAX_STEPS =
      new Option<>("--max-steps", "N", "Stop a run after N steps.", Option::count);

  /** An option whose values cannot be listed. */
  public Option(String name, String label, String description, Function<String, T> parser) {
    this(name, label, description, parser, List.of());
  }

  /** An option without a value. */
  public static Option<Boolean> flag(String name, String description) {
    return new Option<>(name, "", description, text -> true);
  }

  /** An option whose value names a file. */
  public static Option<String> file(String name, String description) {
    return new Option<>(name, "FILE", description, Option::fileName);
  }

  /** An option whose value is one of an enum's constants. The first is the default. */
  public static <E extends Enum<E>> Option<E> choice(
      String name, String label, String subject, List<E> choices) {
    List<String> spellings = new ArrayList<>();
    for (E choice : choices) {
      spellings.add(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    String listed = String.join(", ", spellings);
    String description = subject + ": " + listed + " (default: " + spellings.get(0) + ").";
    Function<String, E> parser = text -> choose(text, choices, listed);
    return new Option<>(name, label, description, parser, List.copyOf(spellings));
  }

  /** Whether the option takes no value. */
  public boolean isFlag() {
    return label.isEmpty();
  }

  private static <E extends Enum<E>> E choose(String text, List<E> choices, String listed) {
    for (E choice : choices) {
      if (joined(choice.name().replace('_', '-')).equalsIgnoreCase(joined(text))) {
        return choice;
      }
    }
    throw new UsageException("one of " + listed);
  }

  /** People write utf-16le, utf16le and utf-16-le. */
  private static String joined(String spelling) {
    return spelling.replaceAll("-(\\d)", "$1").replaceAll("(\\d)-", "$1");
  }

  private static String fileName(String text) {
    if (text.isEmpty()) {
      throw new UsageException("the name of a file");
    }
    return text;
  }

  private static Long count(String text) {
    String digits = text.replace(",", "").replace("_", "");
    if (!digits.matches("0*[1-9][0-9]{0,17}")) {
      throw new UsageException("a whole number from 1, of at most 18 digits");
    }
    return Long.parseLong(digits);
  }
}
