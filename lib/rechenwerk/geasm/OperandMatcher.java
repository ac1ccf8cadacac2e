package rechenwerk.geasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Meter;
import rechenwerk.geasm.Syntax.EndElement;
import rechenwerk.geasm.Syntax.OperandList;

/**
 * Finds which operand belongs to which end element (3.3). Only delimiters decide, and no function
 * runs before the whole list fits, so an alternative that fails leaves no bits behind.
 *
 * <p>The result is that of trying the alternatives in order and backing up. But each list is tried
 * only once at each token, so no grammar takes exponential time.
 */
final class OperandMatcher {
  /** An end element, and the expression that stands in its place. */
  record Binding(EndElement element, List<Token> expression) {}

  /** One way to read the tokens before {@code end}. */
  private record Reading(int end, List<Binding> bindings) {
    Reading followedBy(Reading next) {
      if (next.bindings.isEmpty() || bindings.isEmpty()) {
        return new Reading(next.end, bindings.isEmpty() ? next.bindings : bindings);
      }
      List<Binding> both = new ArrayList<>(bindings);
      both.addAll(next.bindings);
      return new Reading(next.end, both);
    }
  }

  private final List<Token> tokens;
  private final boolean blankForComma;
  private final Meter meter;

  /** The readings of a list, by its name and then by the token at which they start. */
  private final Map<String, Map<Integer, List<Reading>>> known = new HashMap<>();

  OperandMatcher(List<Token> tokens, boolean blankForComma, Meter meter) {
    this.tokens = tokens;
    this.blankForComma = blankForComma;
    this.meter = meter;
  }

  /** The first reading of all tokens from {@code start} on. */
  Optional<List<Binding>> match(Syntax syntax, int start) {
    for (Reading reading : readings(syntax, start)) {
      if (reading.end() == tokens.size()) {
        return Optional.of(reading.bindings());
      }
    }
    return Optional.empty();
  }

  private List<Reading> readings(Syntax syntax, int start) {
    if (syntax instanceof EndElement element) {
      return element.isWord() ? word(element, start) : expressions(element, start);
    }
    Map<Integer, List<Reading>> byStart =
        known.computeIfAbsent(syntax.name(), name -> new HashMap<>());
    if (!byStart.containsKey(start)) {
      byStart.put(start, alternatives((OperandList) syntax, start));
    }
    return byStart.get(start);
  }

  private List<Reading> alternatives(OperandList list, int start) {
    List<Reading> found = new ArrayList<>();
    for (List<Part> parts : list.alternatives()) {
      if (!(parts.get(0) instanceof Part.Recursion)) {
        addNew(found, sequence(list, parts, new Reading(start, List.of())));
      }
    }
    // An alternative that starts with the list itself lengthens a reading that is there already.
    for (int index = 0; index < found.size(); index++) {
      for (List<Part> parts : list.alternatives()) {
        if (parts.get(0) instanceof Part.Recursion) {
          addNew(found, sequence(list, parts.subList(1, parts.size()), found.get(index)));
        }
      }
    }
    return found;
  }

  private List<Reading> sequence(OperandList list, List<Part> parts, Reading before) {
    List<Reading> reached = List.of(before);
    for (Part part : parts) {
      List<Reading> further = new ArrayList<>();
      for (Reading reading : reached) {
        for (Reading next : readings(list, part, reading.end())) {
          meter.spend(1);
          if (isNew(further, next)) {
            further.add(reading.followedBy(next));
          }
        }
      }
      reached = further;
    }
    return reached;
  }

  private List<Reading> readings(OperandList list, Part part, int start) {
    if (part instanceof Part.Delimiter delimiter) {
      return delimiter(delimiter, start);
    }
    return readings(part instanceof Part.Element element ? element.syntax() : list, start);
  }

  private List<Reading> delimiter(Part.Delimiter delimiter, int start) {
    boolean takesBlank = delimiter.isBlank() || blankForComma && delimiter.sign() == ',';
    if (standsAt(start, delimiter.sign()) || takesBlank && standsAt(start, ' ')) {
      return List.of(new Reading(start + 1, List.of()));
    }
    // Beside another delimiter a blank is ignored (2.2.1), so the card has none there.
    boolean ignored = delimiter.isBlank() && (isSign(start - 1) || isSign(start));
    return ignored || takesBlank && startsSignedOperand(start)
        ? List.of(new Reading(start, List.of()))
        : List.of();
  }

  private boolean standsAt(int index, int sign) {
    return index < tokens.size() && tokens.get(index).is(sign);
  }

  /** Whether a plus or minus has a gap before it and none after it, as in {@code GOTO -1}. */
  private boolean startsSignedOperand(int index) {
    if (index < 1 || index + 1 >= tokens.size()) {
      return false;
    }
    Token before = tokens.get(index - 1);
    Token sign = tokens.get(index);
    return (sign.is('-') || sign.is('+'))
        && before.kind() == Token.Kind.WORD
        && !before.touches(sign)
        && sign.touches(tokens.get(index + 1));
  }

  private boolean isSign(int index) {
    return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Token.Kind.SIGN;
  }

  private List<Reading> word(EndElement element, int start) {
    boolean present =
        start < tokens.size()
            && tokens.get(start).kind() == Token.Kind.WORD
            && tokens.get(start).text().equals(element.name());
    return present ? List.of(new Reading(start + 1, List.of())) : List.of();
  }

  /** The whole expression, then its beginnings, for a list that has an operator as a delimiter. */
  private List<Reading> expressions(EndElement element, int start) {
    int limit = start;
    while (limit < tokens.size() && tokens.get(limit).belongsToExpression()) {
      limit++;
      if (blankForComma && startsSignedOperand(limit)) {
        break;
      }
    }
    List<Reading> found = new ArrayList<>();
    for (int end = limit; end > start; end--) {
      if (end == limit || tokens.get(end - 1).isTerm()) {
        found.add(new Reading(end, List.of(new Binding(element, tokens.subList(start, end)))));
      }
    }
    return found;
  }

  private static void addNew(List<Reading> found, List<Reading> candidates) {
    for (Reading candidate : candidates) {
      if (isNew(found, candidate)) {
        found.add(candidate);
      }
    }
  }

  /** Of two readings that end at the same token, the later one could never win. */
  private static boolean isNew(List<Reading> found, Reading candidate) {
    for (Reading reading : found) {
      if (reading.end() == candidate.end()) {
        return false;
      }
    }
    return true;
  }
}
