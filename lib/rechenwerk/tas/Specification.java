package rechenwerk.tas;

import java.util.List;

/** The letters and the digit after the slash of a unit, in any order. */
final class Specification {
  /** What a unit can be, with the letters that it takes besides a zone. */
  enum Subject {
    INSTRUCTION("an instruction", "GU0123"),
    ADDRESS("an address constant", "AHMGU0123"),
    NUMBER("a whole number", "HMGU0123"),
    FLOATING("a floating-point number", "MG"),
    HEXADECIMAL("a hexadecimal constant", "HLRMGU0123"),
    STRING("a string", "HLRGU0123"),
    STORAGE("ASP", "GU");

    private final String description;
    private final String letters;

    Subject(String description, String letters) {
      this.description = description;
      this.letters = letters + ZONES;
    }
  }

  private static final String ZONES = "KVBD";
  private static final String TYPES = "0123";
  private static final List<String> ALTERNATIVES = List.of(ZONES, TYPES, "GU", "LR");

  private final String letters;

  private Specification(String letters) {
    this.letters = letters;
  }

  /** Reads the specification, if there is one. */
  static Specification read(Tokens tokens, Subject subject) {
    if (!tokens.accept("/")) {
      return new Specification("");
    }
    Token word = tokens.word("a specification such as H or 2V");
    if (word.text().chars().anyMatch(letter -> subject.letters.indexOf(letter) < 0)) {
      String allowed = String.join(" ", subject.letters.split(""));
      throw word.reject(
          word.quoted() + " does not suit " + subject.description + "; choose from " + allowed);
    }
    Specification specification = new Specification(word.text());
    for (String group : ALTERNATIVES) {
      String chosen = specification.among(group);
      if (chosen.length() > 1) {
        throw word.reject(
            chosen.charAt(0) + " and " + chosen.charAt(1) + " exclude each other; keep one");
      }
    }
    if (subject != Subject.INSTRUCTION && subject != Subject.STORAGE) {
      specification.requireOddOnlyForHalves(word);
    }
    return specification;
  }

  boolean isHalf() {
    return has('H') || has('A');
  }

  boolean isMarked() {
    return has('M');
  }

  boolean isLeftAligned() {
    return has('L');
  }

  boolean isRightAligned() {
    return has('R');
  }

  int typeOr(int usual) {
    String type = among(TYPES);
    return type.isEmpty() ? usual : Integer.parseInt(type);
  }

  Zone zoneOr(Zone usual) {
    return Zone.standard(among(ZONES)).orElse(usual);
  }

  Alignment alignmentOr(Alignment usual) {
    if (has('G')) {
      return Alignment.EVEN;
    }
    return has('U') ? Alignment.ODD : usual;
  }

  private void requireOddOnlyForHalves(Token word) {
    if (has('U') && !isHalf()) {
      throw word.reject("a full word cannot have an odd address; add H, or remove U");
    }
  }

  private boolean has(char letter) {
    return letters.indexOf(letter) >= 0;
  }

  private String among(String group) {
    StringBuilder found = new StringBuilder();
    for (char letter : group.toCharArray()) {
      if (has(letter)) {
        found.append(letter);
      }
    }
    return found.toString();
  }
}
