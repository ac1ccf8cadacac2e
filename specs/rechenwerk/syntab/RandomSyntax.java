package rechenwerk.syntab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random operand syntax, with its meaning worked out by a parser that tries every reading. */
final class RandomSyntax {
  private static final int DEEPEST = 3;

  enum Type {
    ZAHL,
    WORT,
    ZFOLGE,
    KENNWORT
  }

  enum Bracket {
    SEQUENCE("{ ", " ", " }"),
    CHOICE("{ ", " | ", " }"),
    OPTION("< ", " ", " >"),
    FREE("( ", " ", " )"),
    REPETITION("[ ", " ", " ]");

    private final String opening;
    private final String between;
    private final String closing;

    Bracket(String opening, String between, String closing) {
      this.opening = opening;
      this.between = between;
      this.closing = closing;
    }
  }

  sealed interface Node {}

  /** The operand {@code opN}, with the label {@code LN=} or none, and the keyword {@code KN}. */
  record Leaf(int number, Type type, boolean labelled) implements Node {
    String name() {
      return "op" + number;
    }

    String label() {
      return labelled ? "L" + number + "=" : "";
    }

    Token token(Random random) {
      int value = type == Type.KENNWORT ? number : random.nextInt(1 << 16);
      return new Token(label(), type, type == Type.WORT ? "W" + value : Integer.toString(value));
    }

    boolean takes(Token token) {
      boolean own = type != Type.KENNWORT || token.value().equals(Integer.toString(number));
      return token.label().equals(label()) && token.type() == type && own;
    }

    String declaration() {
      String keyword = type == Type.KENNWORT ? " K" + number + "=" + number : "";
      return name() + " " + type + keyword + (labelled ? " after " + label() : "") + "\n";
    }
  }

  record Group(Bracket bracket, List<Node> parts) implements Node {}

  record Token(String label, Type type, String value) {
    String text() {
      return label
          + (type == Type.ZFOLGE ? "/" + value + "/" : type == Type.KENNWORT ? "K" + value : value);
    }
  }

  /** A reading of the first tokens: the finished activations, and the values of the open one. */
  private record Reading(int used, List<Map<String, String>> finished, Map<String, String> open) {}

  private final Random random;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Node root;
  private boolean keywordsAreWords;

  RandomSyntax(Random random) {
    this.random = random;
    root = new Group(Bracket.SEQUENCE, parts(0));
  }

  List<Leaf> leaves() {
    return leaves;
  }

  String definition() {
    return "command 1 C\nsyntax "
        + text(root)
        + "\n"
        + leaves.stream().map(Leaf::declaration).collect(Collectors.joining());
  }

  List<Token> sentence() {
    List<Token> tokens = new ArrayList<>();
    generate(root, tokens);
    return tokens;
  }

  /** Each list of activations that the tokens can mean; none if they are no sentence. */
  Set<List<Map<String, String>>> meanings(List<Token> tokens, boolean lenient) {
    keywordsAreWords = lenient;
    return read(root, new Reading(0, List.of(), Map.of()), tokens).stream()
        .filter(reading -> reading.used() == tokens.size())
        .map(RandomSyntax::closed)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private List<Node> parts(int depth) {
    return Stream.generate(() -> node(depth)).limit(1 + random.nextInt(3)).toList();
  }

  private Node node(int depth) {
    if (random.nextInt(DEEPEST) < DEEPEST - 1 - depth + random.nextInt(2)) {
      return new Group(Bracket.values()[random.nextInt(Bracket.values().length)], parts(depth + 1));
    }
    leaves.add(new Leaf(leaves.size(), Type.values()[random.nextInt(4)], random.nextBoolean()));
    return leaves.get(leaves.size() - 1);
  }

  private static String text(Node node) {
    if (node instanceof Group group) {
      Bracket bracket = group.bracket();
      return group.parts().stream()
          .map(RandomSyntax::text)
          .collect(Collectors.joining(bracket.between, bracket.opening, bracket.closing));
    }
    return ((Leaf) node).name();
  }

  private void generate(Node node, List<Token> tokens) {
    if (!(node instanceof Group group)) {
      tokens.add(((Leaf) node).token(random));
      return;
    }
    List<Node> parts = new ArrayList<>(group.parts());
    switch (group.bracket()) {
      case CHOICE -> parts = List.of(parts.get(random.nextInt(parts.size())));
      case OPTION -> parts = random.nextBoolean() ? parts : List.of();
      case REPETITION -> parts.addAll(random.nextBoolean() ? group.parts() : List.of());
      case FREE -> {
        Collections.shuffle(parts, random);
        parts = parts.subList(0, random.nextInt(parts.size() + 1));
      }
      default -> {}
    }
    parts.forEach(part -> generate(part, tokens));
  }

  private Set<Reading> read(Node node, Reading from, List<Token> tokens) {
    if (!(node instanceof Group group)) {
      return readLeaf((Leaf) node, from, tokens);
    }
    return switch (group.bracket()) {
      case SEQUENCE -> readAll(group, from, tokens);
      case CHOICE -> readOne(group, from, tokens);
      case OPTION -> union(Set.of(from), readAll(group, from, tokens));
      case FREE -> closure(Set.of(from), reading -> readOne(group, reading, tokens));
      case REPETITION ->
          closure(
              readAll(group, from, tokens),
              reading -> readAll(group, interrupted(group, reading), tokens));
    };
  }

  private Set<Reading> readLeaf(Leaf leaf, Reading from, List<Token> tokens) {
    if (from.used() == tokens.size()) {
      return Set.of();
    }
    Token token = tokens.get(from.used());
    if (keywordsAreWords && token.type() == Type.KENNWORT && leaf.type() == Type.WORT) {
      token = new Token(token.label(), Type.WORT, "K" + token.value());
    }
    if (!leaf.takes(token)) {
      return Set.of();
    }
    Map<String, String> open = new HashMap<>(from.open());
    open.put(leaf.name(), token.value());
    return Set.of(new Reading(from.used() + 1, from.finished(), open));
  }

  private Set<Reading> readAll(Group group, Reading from, List<Token> tokens) {
    Set<Reading> readings = Set.of(from);
    for (Node part : group.parts()) {
      readings =
          readings.stream()
              .flatMap(reading -> read(part, reading, tokens).stream())
              .collect(Collectors.toSet());
    }
    return readings;
  }

  private Set<Reading> readOne(Group group, Reading from, List<Token> tokens) {
    return group.parts().stream()
        .flatMap(part -> read(part, from, tokens).stream())
        .collect(Collectors.toSet());
  }

  /** Applies a step again and again, as long as it uses up tokens. */
  private static Set<Reading> closure(Set<Reading> first, Function<Reading, Set<Reading>> step) {
    Set<Reading> all = new HashSet<>(first);
    Deque<Reading> open = new ArrayDeque<>(first);
    while (!open.isEmpty()) {
      Reading from = open.pop();
      step.apply(from).stream()
          .filter(next -> next.used() > from.used() && all.add(next))
          .forEach(open::push);
    }
    return all;
  }

  private static Reading interrupted(Group repeated, Reading reading) {
    Map<String, String> open = new HashMap<>(reading.open());
    open.keySet().removeAll(List.of(text(repeated).split(" ")));
    return new Reading(reading.used(), closed(reading), open);
  }

  private static List<Map<String, String>> closed(Reading reading) {
    return Stream.concat(reading.finished().stream(), Stream.of(reading.open())).toList();
  }

  private static Set<Reading> union(Set<Reading> first, Set<Reading> second) {
    return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
  }
}
