package rechenwerk.syntab;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rechenwerk.syntab.CharacterClasses.Kind;

/** Spellings of an operand that between them show every way in which a table can treat it. */
final class Samples {
  private final CharacterClasses classes;
  private final Set<String> reserved = new HashSet<>();

  /** A sample word is none of these operands' keywords, which would rightly come first. */
  Samples(CharacterClasses classes, List<Operand> operands) {
    this.classes = classes;
    operands.forEach(
        operand -> operand.keywords().forEach(keyword -> reserved.addAll(keyword.spellings())));
  }

  List<String> of(Operand operand) {
    List<String> values = values(operand);
    if (!operand.isExtended()) {
      return values;
    }
    Set<String> samples = new LinkedHashSet<>();
    values.forEach(value -> samples.add(operand.labels().get(0).typed() + value));
    operand.labels().forEach(label -> samples.add(label.typed() + values.get(0)));
    return List.copyOf(samples);
  }

  private List<String> values(Operand operand) {
    return switch (operand.type()) {
      case ZAHL -> List.of("1");
      case WORT -> Stream.of(word(1), word(operand.extent())).distinct().toList();
      case ZFOLGE -> List.of(classes.members(Kind.DELIMITER).substring(0, 1).repeat(2));
      case KENNWORT -> operand.keywords().stream().map(Name::text).toList();
    };
  }

  private String word(int length) {
    for (char letter = 'Z'; letter > 'A'; letter--) {
      String word = String.valueOf(letter).repeat(length);
      if (!reserved.contains(word)) {
        return word;
      }
    }
    return "A".repeat(length);
  }
}
