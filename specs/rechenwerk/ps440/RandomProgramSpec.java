package rechenwerk.ps440;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import rechenwerk.ps440.Model.Numeral;
import rechenwerk.ps440.Model.Width;
import rechenwerk.ps440.RandomStatements.Step;
import rechenwerk.ps440.RandomVariables.Array;

/** Random programs leave every variable as the {@link Model} does. */
class RandomProgramSpec {
  private static final int STATEMENTS = 40;
  private static final String MACRO =
      "MACRO FULL EXPR VIA EXPR X IS NEWID COPY; BEGIN FULL COPY := X; COPY END;\n";
  private static final String OWN_WORKSPACE =
      "RECORD 2000 FULL STACK; INDEX TOP := 6; FULL &HILF& = STACK[TOP];\n";

  @Property(tries = 150, seed = "440", shrinking = ShrinkingMode.OFF)
  void agreeWithTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    RandomStatements statements = new RandomStatements(random);
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? OWN_WORKSPACE : "");
    Model model = declare(text, statements);
    for (int count = 0; count < STATEMENTS; ) {
      Step step = statements.statement(2);
      Model trial = new Model(model.cells());
      try {
        step.effect().accept(trial);
      } catch (Model.Undefined useless) {
        continue;
      }
      model = trial;
      text.append(step.text()).append(";\n");
      count++;
    }
    compare(text, model);
  }

  private static Model declare(StringBuilder text, RandomStatements statements) {
    Model model = new Model(Map.of());
    for (Array array : RandomVariables.ARRAYS) {
      int length = array.stride() * RandomVariables.ELEMENTS;
      text.append("RECORD " + length + " " + array.kind() + " " + array.name() + ";\n");
      for (int offset = 0; offset < length; offset += array.stride()) {
        Step preset = statements.preset(array, offset);
        preset.effect().accept(model);
        text.append(preset.text()).append("; ");
      }
    }
    text.append("\nLONG OUT;").append(RandomVariables.DECLARATIONS).append(MACRO);
    return model;
  }

  private static void compare(StringBuilder text, Model model) {
    List<String> cells = new ArrayList<>(model.cells().keySet());
    cells.removeAll(RandomStatements.REGISTERS);
    for (String cell : cells) {
      text.append("OUT := " + cell + "; SHOW GW OF OUT; SHOW OUT;\n");
    }
    List<String> words = Programs.shown(text.toString());
    assertEquals(2 * cells.size(), words.size());
    for (int index = 0; index < cells.size(); index++) {
      String cell = cells.get(index);
      Numeral found =
          new Numeral(
              new BigInteger(words.get(2 * index)), new BigInteger(words.get(2 * index + 1)));
      assertEquals(model.get(cell).as(Width.LONG), found, () -> cell + " after\n" + text);
    }
  }
}
