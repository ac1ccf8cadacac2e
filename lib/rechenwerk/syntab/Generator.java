package rechenwerk.syntab;

import static rechenwerk.syntab.OperandTable.NULL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import rechenwerk.core.Meter;
import rechenwerk.syntab.Syntax.Use;

/**
 * Turns a position automaton into the graph of 3.3. Each set of successors becomes a chain of ODER
 * edges, and chains with the same end share it. That yields the report's own graphs (3.4, 5.2).
 */
final class Generator {
  /** An element without its ODER edge: an operand or a limiter, and what NEXT leads to. */
  private record Link(Optional<Operand> operand, Optional<Successors> next) {
    static final Link END = new Link(Optional.empty(), Optional.empty());
  }

  /** An element. The rest is the index of the node that ODER leads to. */
  private record Node(Link link, int rest) {}

  private final Positions positions;
  private final Item place;
  private final Meter meter;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> indexes = new HashMap<>();

  private Generator(Positions positions, Item place, Meter meter) {
    this.meter = meter;
    this.positions = positions;
    this.place = place;
  }

  /** The elements, numbered as in 5.2: along NEXT first, then along ODER. */
  static List<Element> elements(Positions positions, Item place, Meter meter) {
    return new Generator(positions, place, meter).generate();
  }

  private List<Element> generate() {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    Map<Integer, Integer> nextOf = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(chain(links(positions.start()))));
    while (!open.isEmpty()) {
      int index = open.pop();
      if (index != NULL && numbers.putIfAbsent(index, numbers.size()) == null) {
        Node node = nodes.get(index);
        nextOf.put(index, node.link().next().isEmpty() ? NULL : chain(linksAfter(node)));
        open.push(node.rest());
        open.push(nextOf.get(index));
      }
    }
    List<Element> elements = new ArrayList<>();
    for (int index : numbers.keySet()) {
      Node node = nodes.get(index);
      int next = numbers.getOrDefault(nextOf.get(index), NULL);
      elements.add(
          new Element(node.link().operand(), numbers.getOrDefault(node.rest(), NULL), next));
    }
    return elements;
  }

  private int chain(List<Link> links) {
    meter.spend((long) links.size() * positions.places().size());
    int rest = NULL;
    for (int index = links.size() - 1; index >= 0; index--) {
      Node node = new Node(links.get(index), rest);
      if (indexes.putIfAbsent(node, nodes.size()) == null) {
        nodes.add(node);
      }
      rest = indexes.get(node);
    }
    if (nodes.size() * OperandTable.ELEMENT_WORDS > OperandTable.CAPACITY) {
      throw OperandTable.tooLarge(place);
    }
    return rest;
  }

  /** Places of one operand become one link, so alternatives may begin alike. */
  private List<Link> links(Successors successors) {
    Map<Operand, Successors> merged = new LinkedHashMap<>();
    for (Use use : successors.direct()) {
      merged.merge(use.operand(), positions.after(use), Successors::or);
    }
    List<Link> links = new ArrayList<>();
    if (successors.free() && successors.mayEnd()) {
      links.add(Link.END);
    }
    merged.forEach(
        (operand, after) -> links.add(new Link(Optional.of(operand), Optional.of(after))));
    if (!successors.again().isEmpty()) {
      links.add(new Link(Optional.empty(), Optional.of(Successors.of(successors.again()))));
    } else if (successors.mayEnd()) {
      links.add(Link.END);
    }
    return links;
  }

  /**
   * The first exception of 4.2.2 hands a value to the last element of the next chain. That is right
   * only if the syntax could have skipped straight to it. So such an element goes last, and any
   * other of that type must not be last.
   */
  private List<Link> linksAfter(Node node) {
    List<Link> links = links(node.link().next().orElseThrow());
    Optional<Operand> giver = node.link().operand();
    if (giver.isEmpty() || node.rest() == NULL || links.get(links.size() - 1).operand().isEmpty()) {
      return links;
    }
    List<Link> takers =
        links.stream()
            .filter(link -> giver.get().canHandOverTo(link.operand().orElseThrow()))
            .toList();
    if (takers.isEmpty()) {
      return links;
    }
    Link taker = takers.get(takers.size() - 1);
    if (isAlternative(taker, node)) {
      links.remove(taker);
      links.add(taker);
    } else if (taker.equals(links.get(links.size() - 1))) {
      links.add(deadEnd(taker));
    }
    return links;
  }

  private boolean isAlternative(Link link, Node node) {
    for (int rest = node.rest(); rest != NULL; rest = nodes.get(rest).rest()) {
      if (nodes.get(rest).link().equals(link)) {
        return true;
      }
    }
    return false;
  }

  /** A KENNWORT without keywords matches nothing, and fails with the code of the link before it. */
  private static Link deadEnd(Link link) {
    int position = link.operand().orElseThrow().position();
    Operand nothing =
        new Operand("", ValueType.KENNWORT, OptionalInt.empty(), position, 0, List.of(), List.of());
    return new Link(Optional.of(nothing), Optional.of(Successors.END));
  }
}
