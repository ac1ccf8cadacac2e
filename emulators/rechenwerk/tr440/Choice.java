package rechenwerk.tr440;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of a specification: spellings of which exactly one is written, each with its bits. If the
 * empty spelling is among them, the part may be left out.
 */
record Choice(List<Option> options) {
  /** One spelling and its bits. */
  record Option(String text, int bits) {}

  /** A choice between letters that have one bit each, from {@code firstBit} to the right. */
  static Choice oneOf(String letters, int firstBit) {
    List<Option> options = new ArrayList<>();
    for (int place = 0; place < letters.length(); place++) {
      options.add(new Option(letters.substring(place, place + 1), firstBit >> place));
    }
    return new Choice(options);
  }

  /** Letters with one bit each, of which any may be written. */
  static List<Choice> anyOf(String letters, int firstBit) {
    return oneOf(letters, firstBit).options.stream()
        .map(letter -> new Choice(List.of(letter)).orNone())
        .toList();
  }

  /** A choice between spellings that stand for 0, {@code unit}, twice that and so on. */
  static Choice counting(int unit, String... texts) {
    return new Choice(
        IntStream.range(0, texts.length)
            .mapToObj(number -> new Option(texts[number], number * unit))
            .toList());
  }

  /** A choice between decimal numbers after a prefix. */
  static Choice numbers(String prefix, int first, int last, IntUnaryOperator bits) {
    return new Choice(
        IntStream.rangeClosed(first, last)
            .mapToObj(number -> new Option(prefix + number, bits.applyAsInt(number)))
            .toList());
  }

  Choice or(Choice others) {
    return new Choice(Stream.concat(options.stream(), others.options.stream()).toList());
  }

  Choice or(String text, int bits) {
    return or(new Choice(List.of(new Option(text, bits))));
  }

  Choice orNone() {
    return or("", 0);
  }

  /** The same choice, in which {@code added} is set whichever spelling is written. */
  Choice with(int added) {
    return new Choice(
        options.stream().map(option -> new Option(option.text, option.bits | added)).toList());
  }

  /** The longest spelling that occurs in a text. */
  Optional<Option> longestIn(String text) {
    return options.stream()
        .filter(option -> text.contains(option.text))
        .max(Comparator.comparingInt(option -> option.text.length()));
  }

  /** The first spelling for this choice's share of the bits. */
  Optional<Option> selectedBy(int bits) {
    int mask = options.stream().mapToInt(Option::bits).reduce(0, (all, one) -> all | one);
    return options.stream().filter(option -> option.bits == (bits & mask)).findFirst();
  }
}
