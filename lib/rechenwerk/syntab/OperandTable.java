package rechenwerk.syntab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rechenwerk.core.Limits;

/**
 * The operand description table of one command (4.2.1), in 16-bit words. The organisation elements
 * come first, and decoding starts at address 0.
 */
final class OperandTable {
  /** A missing reference. */
  static final int NULL = -1;

  /** References are positive words. */
  static final int CAPACITY = Short.MAX_VALUE;

  static final int ELEMENT_WORDS = 4;
  static final int EXTENDED = 5;
  static final int LIMITER = 6;

  private static final int TYP = 0;
  private static final int ODER = 1;
  private static final int NEXT = 2;
  private static final int INF = 3;

  private final short[] words;
  private final int elementCount;
  private final Description[] byAddress;
  private final List<Description> descriptions = new ArrayList<>();
  private final int blockSize;

  private OperandTable(List<Element> elements, List<Operand> operands, int size) {
    words = new short[size];
    elementCount = elements.size();
    byAddress = new Description[words.length];
    blockSize = operands.stream().mapToInt(Operand::end).max().orElse(0);
    Map<Operand, Integer> addresses = new HashMap<>();
    int free = elementCount * ELEMENT_WORDS;
    for (Operand operand : operands) {
      byAddress[free] = new Description(words, free, operand);
      descriptions.add(byAddress[free]);
      addresses.put(operand, free);
      free += Description.size(operand);
    }
    for (int index = 0; index < elementCount; index++) {
      Element element = elements.get(index);
      int address = index * ELEMENT_WORDS;
      words[address + TYP] =
          element.operand().map(OperandTable::typeOf).orElse(LIMITER).shortValue();
      words[address + ODER] = reference(element.oder());
      words[address + NEXT] = reference(element.next());
      words[address + INF] = element.operand().map(addresses::get).orElse(NULL).shortValue();
    }
  }

  /** Packs a graph. The operands include those of its elements; any others only keep defaults. */
  static OperandTable of(List<Element> elements, List<Operand> operands, Item place) {
    long size =
        elements.size() * (long) ELEMENT_WORDS
            + operands.stream().mapToLong(Description::size).sum();
    if (size > CAPACITY) {
      throw tooLarge(place);
    }
    return new OperandTable(elements, operands, (int) size);
  }

  static Fault tooLarge(Item place) {
    return place.fault(
        "the table is past the "
            + Limits.format(CAPACITY)
            + " words that its references reach; split the command");
  }

  /** TYP of an operand's elements. */
  static int typeOf(Operand operand) {
    return operand.isExtended() ? EXTENDED : operand.type().code();
  }

  /** An element's symbolic name, as in 5.2. */
  static String label(int element) {
    return element < 0 ? "NULL" : "ORG_" + (element / ELEMENT_WORDS + 1);
  }

  int type(int element) {
    return words[element + TYP];
  }

  int oder(int element) {
    return words[element + ODER];
  }

  int next(int element) {
    return words[element + NEXT];
  }

  boolean isLimiter(int element) {
    return type(element) == LIMITER;
  }

  /** Whether the element is a limiter that interrupts decoding. */
  boolean interrupts(int element) {
    return isLimiter(element) && next(element) >= 0;
  }

  /** What INF refers to. */
  Description description(int element) {
    return byAddress[words[element + INF]];
  }

  /** The element that is tried after this one for the same characters, or {@link #NULL}. */
  int alternative(int element) {
    return interrupts(element) ? NULL : oder(element);
  }

  /** The element that the decoder can come to from this one without reading an operand. */
  int withoutReading(int element) {
    return interrupts(element) ? next(element) : oder(element);
  }

  /** The addresses of all elements. */
  List<Integer> elements() {
    return IntStream.range(0, elementCount).map(index -> index * ELEMENT_WORDS).boxed().toList();
  }

  List<Description> descriptions() {
    return descriptions;
  }

  /** The words of parameter block that the operands reach. */
  int blockSize() {
    return blockSize;
  }

  short[] words() {
    return words.clone();
  }

  private static short reference(int index) {
    return (short) (index < 0 ? NULL : index * ELEMENT_WORDS);
  }
}
