package rechenwerk.geasm;

/** What an alternative of an operand list consists of (2.2.3.1). */
sealed interface Part {
  /** As a definition writes it. */
  String text();

  /** An end element or a list that was defined earlier. */
  record Element(Syntax syntax) implements Part {
    @Override
    public String text() {
      return syntax.name();
    }
  }

  /** The list itself, whose name this is. */
  record Recursion(String text) implements Part {}

  /** A sign or a blank. */
  record Delimiter(int sign) implements Part {
    boolean isBlank() {
      return sign == ' ';
    }

    @Override
    public String text() {
      return Character.toString(sign);
    }
  }
}
