package rechenwerk.syntab;

import static rechenwerk.syntab.OperandTable.NULL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import rechenwerk.core.Diagnostics;

/** Reads an operand table that is written element by element, in the form of 5.2. */
final class ElementReader {
  private static final Pattern LABEL = Pattern.compile("(ORG|OPB|KWT|BEZ)_.+");

  private final Diagnostics diagnostics;
  private final DescriptionReader descriptions;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<Items> lines = new ArrayList<>();
  private final List<Item> labels = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private boolean faulty;

  ElementReader(CharacterClasses classes, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.descriptions = new DescriptionReader(classes, diagnostics);
  }

  /** Whether a line begins with a symbolic name of 5.2. */
  static boolean isLabel(Item item) {
    return LABEL.matcher(item.folded()).matches();
  }

  /** The table, unless an error was reported. */
  Optional<OperandTable> read(Item command, List<Items> all) {
    Set<String> seen = new HashSet<>();
    all.forEach(line -> attempt(() -> sort(line, seen)));
    lines.forEach(line -> attempt(() -> elements.add(element(line))));
    if (faulty) {
      return Optional.empty();
    }
    if (elements.isEmpty()) {
      throw command.fault("the table has no organisation element; begin it with ORG_1");
    }
    if (descriptions.operands().size() > SyntaxParser.MOST_PLACES) {
      throw command.fault(SyntaxCompiler.TOO_MANY_OPERANDS);
    }
    OperandTable table = OperandTable.of(elements, descriptions.operands(), command);
    requireProgress(table);
    warnOfUnreached(table);
    descriptions.warnOfUnused();
    return Optional.of(table);
  }

  private void attempt(Runnable reading) {
    faulty |= !Items.attempt(diagnostics, reading);
  }

  private void sort(Items line, Set<String> seen) {
    Item label = line.take("a label");
    if (!isLabel(label)) {
      throw label.fault(
          "expected ORG_, OPB_, KWT_ or BEZ_: a command has elements or a syntax, not both");
    }
    if (!seen.add(label.folded())) {
      throw label.fault(label.quoted() + " is defined twice");
    }
    if (label.folded().startsWith("ORG")) {
      indexes.put(label.folded(), lines.size());
      lines.add(line);
      labels.add(label);
    } else {
      descriptions.add(label, line.rest());
    }
  }

  private Element element(Items line) {
    int type = line.number("TYP", 1, OperandTable.LIMITER);
    int oder = reference(line.take("ODER"));
    Item nextItem = line.take("NEXT");
    int next = reference(nextItem);
    Item information = line.take("INF");
    line.requireEnd();
    if (type == OperandTable.LIMITER) {
      if (!isNull(information)) {
        throw information.fault("a limiter has no description; write NULL");
      }
      return new Element(Optional.empty(), oder, next);
    }
    if (next == NULL) {
      throw nextItem.fault("an operand needs a NEXT; at the end, let it lead to a limiter");
    }
    return new Element(Optional.of(descriptions.operand(information, type)), oder, next);
  }

  private int reference(Item item) {
    if (!isNull(item) && !indexes.containsKey(item.folded())) {
      throw item.fault("expected NULL or the name of an ORG_ line, not " + item.quoted());
    }
    return indexes.getOrDefault(item.folded(), NULL);
  }

  /** 5.2 writes NULL for the negative reference of 4.2.1. */
  private static boolean isNull(Item item) {
    return item.is("NULL") || item.is(Integer.toString(NULL));
  }

  /** The decoder must not come back to an element without having read anything. */
  private void requireProgress(OperandTable table) {
    BitSet safe = new BitSet();
    for (int start : table.elements()) {
      BitSet path = new BitSet();
      for (int element = start;
          element != NULL && !safe.get(element);
          element = table.withoutReading(element)) {
        if (path.get(element)) {
          throw labelOf(element)
              .fault(
                  "the decoder would come back here for ever without reading an operand; break the"
                      + " circle of ODER edges and limiters");
        }
        path.set(element);
      }
      safe.or(path);
    }
  }

  private void warnOfUnreached(OperandTable table) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int element = open.pop();
      if (element != NULL && !seen.get(element)) {
        seen.set(element);
        open.push(table.next(element));
        open.push(table.alternative(element));
      }
    }
    for (int element : table.elements()) {
      if (!seen.get(element)) {
        diagnostics.add(
            labelOf(element).warning("this element can never be reached from the first"));
      }
    }
  }

  private Item labelOf(int element) {
    return labels.get(element / OperandTable.ELEMENT_WORDS);
  }
}
