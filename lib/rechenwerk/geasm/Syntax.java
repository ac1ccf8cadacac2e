package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** An entry of the syntax table: the form of an operand list, or of a part of one (2.2.3). */
sealed interface Syntax {
  String name();

  /** How many lists lie within each other here. */
  int depth();

  /** The right side of its definition. */
  String definition(Settings settings);

  /**
   * One operand, and the function that puts it into the code.
   *
   * @param code the function's name
   * @param parameters op1 to op3, each empty if it was left out
   */
  record EndElement(String name, String code, EndFunction function, List<OptionalInt> parameters)
      implements Syntax {
    static final int PARAMETERS = 3;

    /** Whether the operand is the element's own name, and serves as a delimiter (5.3.2). */
    boolean isWord() {
      return function == StandardEnd.BEGR;
    }

    @Override
    public int depth() {
      return 0;
    }

    @Override
    public String definition(Settings settings) {
      return "EL," + call(settings);
    }

    /** The function with its parameters. */
    String call(Settings settings) {
      List<String> written = new ArrayList<>();
      for (OptionalInt parameter : parameters) {
        written.add(parameter.isPresent() ? settings.format(parameter.getAsInt()) : "");
      }
      String list = String.join(",", written).replaceFirst(",+$", "");
      return list.isEmpty() ? code : code + "(" + list + ")";
    }
  }

  /** Alternatives, which are tried in order. None is empty. */
  record OperandList(String name, List<List<Part>> alternatives, int depth) implements Syntax {
    static OperandList of(String name, List<List<Part>> alternatives) {
      int deepest = 0;
      for (List<Part> alternative : alternatives) {
        for (Part part : alternative) {
          if (part instanceof Part.Element element) {
            deepest = Math.max(deepest, element.syntax().depth());
          }
        }
      }
      return new OperandList(name, alternatives, deepest + 1);
    }

    @Override
    public String definition(Settings settings) {
      List<String> written = new ArrayList<>();
      for (List<Part> alternative : alternatives) {
        StringBuilder text = new StringBuilder();
        text.append(alternative.get(0) instanceof Part.Delimiter ? name : "");
        alternative.forEach(part -> text.append(part.text()));
        written.add(text.toString());
      }
      return String.join(" | ", written);
    }
  }
}
