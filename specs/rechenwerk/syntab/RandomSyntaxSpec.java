package rechenwerk.syntab;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import rechenwerk.syntab.RandomSyntax.Leaf;
import rechenwerk.syntab.RandomSyntax.Token;
import rechenwerk.syntab.RandomSyntax.Type;

/**
 * Tables made without complaint accept just the sentences of their syntax, with the right values.
 */
class RandomSyntaxSpec {
  private static final int SYNTAXES = Integer.getInteger("syntaxes", 1500);
  private static final int SENTENCES = 12;
  private static final int LONGEST_SENTENCE = 9;

  private int accepted;
  private int refused;

  @Test
  void tablesAgreeWithAParserThatTriesEveryReading() {
    for (int seed = 0; seed < SYNTAXES; seed++) {
      Random random = new Random(seed);
      RandomSyntax syntax = new RandomSyntax(random);
      compile(syntax).ifPresent(language -> check(syntax, language, random));
    }
    assertTrue(
        accepted > SYNTAXES && refused > SYNTAXES, accepted + " accepted, " + refused + " refused");
  }

  private static Optional<CommandLanguage> compile(RandomSyntax syntax) {
    try {
      return Optional.of(CommandLanguage.compile(syntax.definition()))
          .filter(language -> language.warnings().isEmpty());
    } catch (IllegalArgumentException inexpressible) {
      assertTrue(
          inexpressible.getMessage().contains("the method cannot"), inexpressible::getMessage);
      return Optional.empty();
    }
  }

  private void check(RandomSyntax syntax, CommandLanguage language, Random random) {
    for (int count = 0; count < SENTENCES; count++) {
      List<Token> tokens = syntax.sentence();
      if (tokens.size() <= LONGEST_SENTENCE) {
        assertFalse(syntax.meanings(tokens, false).isEmpty());
        compare(syntax, language, tokens);
        if (!tokens.isEmpty() && random.nextBoolean()) {
          tokens.remove(random.nextInt(tokens.size()));
        } else {
          Leaf any = syntax.leaves().get(random.nextInt(syntax.leaves().size()));
          tokens.add(random.nextInt(tokens.size() + 1), any.token(random));
        }
        compare(syntax, language, tokens);
      }
    }
  }

  private void compare(RandomSyntax syntax, CommandLanguage language, List<Token> tokens) {
    String line = "C " + tokens.stream().map(Token::text).collect(Collectors.joining(" "));
    List<Map<String, String>> activations = new ArrayList<>();
    CommandSystem system =
        new CommandSystem(language)
            .on(1, activation -> activations.add(values(syntax, activation)));
    boolean complete = system.execute(line).isEmpty();
    Set<List<Map<String, String>>> meanings = syntax.meanings(tokens, false);
    if (complete && meanings.isEmpty()) {
      // A keyword out of its place is still a word.
      meanings.addAll(syntax.meanings(tokens, true));
    }
    Supplier<String> context =
        () -> syntax.definition() + line + "\n" + activations + "\n" + meanings;
    assertTrue(complete ? meanings.contains(activations) : meanings.isEmpty(), context);
    accepted += complete ? 1 : 0;
    refused += complete ? 0 : 1;
  }

  private static Map<String, String> values(RandomSyntax syntax, Activation activation) {
    Map<String, String> values = new HashMap<>();
    for (Leaf leaf : syntax.leaves()) {
      if (activation.has(leaf.name())) {
        boolean textual = leaf.type() == Type.WORT || leaf.type() == Type.ZFOLGE;
        values.put(
            leaf.name(),
            textual
                ? activation.text(leaf.name())
                : Integer.toString(activation.number(leaf.name())));
      }
    }
    return values;
  }
}
