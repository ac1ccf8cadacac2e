package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.core.Limits;

/** Parses the brackets of 3.4, nested freely, with {@code |} between alternatives. */
final class SyntaxParser {
  static final Pattern NAME = Pattern.compile("[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ0-9_-]*");

  /** The generator compares every place with every other. */
  static final int MOST_PLACES = 200;

  private static final Pattern TOKEN = Pattern.compile(NAME.pattern() + "|.");
  private static final String OPENING = "<([{";
  private static final String CLOSING = ">)]}";

  private final Items tokens;
  private final Function<Item, Operand> operands;
  private int places;

  private SyntaxParser(List<Item> tokens, Function<Item, Operand> operands) {
    this.tokens = new Items(tokens);
    this.operands = operands;
  }

  /** The names and the single signs that the items consist of. */
  static List<Item> tokens(List<Item> items) {
    List<Item> tokens = new ArrayList<>();
    for (Item item : items) {
      Matcher token = TOKEN.matcher(item.text());
      while (token.find()) {
        tokens.add(item.part(token.start(), token.end()));
      }
    }
    return tokens;
  }

  /** The function finds the operand of a name. */
  static Syntax parse(List<Item> tokens, Function<Item, Operand> operands) {
    if (tokens.isEmpty()) {
      return new Syntax.Sequence(List.of());
    }
    SyntaxParser parser = new SyntaxParser(tokens, operands);
    Syntax syntax = new Syntax.Choice(List.copyOf(parser.alternatives(0)));
    if (parser.tokens.hasMore()) {
      throw parser.tokens.peek().fault(parser.tokens.peek().quoted() + " closes no bracket");
    }
    return syntax;
  }

  private List<Syntax.Sequence> alternatives(int depth) {
    List<Syntax.Sequence> alternatives = new ArrayList<>(List.of(sequence(depth)));
    while (tokens.hasMore() && tokens.peek().is("|")) {
      tokens.take("|");
      alternatives.add(sequence(depth));
    }
    return alternatives;
  }

  private Syntax.Sequence sequence(int depth) {
    List<Syntax> parts = new ArrayList<>();
    do {
      parts.add(part(depth));
    } while (tokens.hasMore() && !(CLOSING + "|").contains(tokens.peek().text()));
    return new Syntax.Sequence(parts);
  }

  private Syntax part(int depth) {
    String wanted = "an operand's name or an opening bracket";
    Item token = tokens.take(wanted);
    if (OPENING.contains(token.text())) {
      return bracket(token, depth + 1);
    }
    if (!NAME.matcher(token.text()).matches()) {
      throw token.fault("expected " + wanted + ", not " + token.quoted());
    }
    if (++places > MOST_PLACES) {
      throw token.fault("the syntax is past the limit of " + MOST_PLACES + " operands");
    }
    return new Syntax.Use(operands.apply(token));
  }

  private Syntax bracket(Item opening, int depth) {
    if (depth > Limits.NESTING) {
      throw opening.fault("the brackets are past the limit of " + Limits.NESTING + " levels");
    }
    List<Syntax.Sequence> alternatives = alternatives(depth);
    String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(opening.text())));
    if (!tokens.hasMore() || !tokens.take(closing).is(closing)) {
      throw opening.fault("this bracket is not closed by '" + closing + "'");
    }
    List<Syntax> each = List.copyOf(alternatives);
    return switch (opening.text()) {
      case "<" -> new Syntax.Option(new Syntax.Choice(each));
      case "(" -> new Syntax.Free(each.size() == 1 ? alternatives.get(0).parts() : each);
      case "[" -> new Syntax.Repetition(opening, new Syntax.Choice(each));
      default -> new Syntax.Choice(each);
    };
  }
}
