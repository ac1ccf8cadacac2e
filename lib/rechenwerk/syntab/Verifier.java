package rechenwerk.syntab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Meter;
import rechenwerk.syntab.Observer.Step;
import rechenwerk.syntab.Syntax.Use;

/**
 * Finds what a table loses of its syntax, since the decoder never goes back by more than one value.
 * It walks the syntax and the table side by side, and has the real decoder try a sentence for each
 * step from each pair of a place and an element.
 */
final class Verifier {
  private static final String COMMAND = "K";

  /** A sentence up to a place. */
  private record Prefix(List<Use> places, String text) {

    Prefix with(Use place, String sample) {
      return new Prefix(
          Stream.concat(places.stream(), Stream.of(place)).toList(), text + " " + sample);
    }
  }

  private record Pair(Use place, int element) {}

  private final Positions positions;
  private final OperandTable table;
  private final Meter meter;
  private final Decoder decoder;
  private final Map<Use, List<String>> samples = new HashMap<>();
  private final Map<Use, Use> towardsEnd = new HashMap<>();
  private final List<Integer> matched = new ArrayList<>();
  private final Set<Operand> reached = new HashSet<>();
  private final List<Prefix> lost = new ArrayList<>();

  /** For each operand with a value in this activation, the one that the value was meant for. */
  private final Map<Description, Operand> entered = new HashMap<>();

  private Prefix sentence;

  /** Whether a keyword was taken for a word, or one operand's value replaced by another's. */
  private boolean misread;

  Verifier(Positions positions, OperandTable table, CharacterClasses classes, Meter meter) {
    this.positions = positions;
    this.table = table;
    this.meter = meter;
    Tables tables =
        new Tables(
            classes,
            List.of(new Name(COMMAND, 0, true, 0)),
            List.of(new CommandTables(COMMAND, 0, table, meter)));
    decoder = new Decoder(tables, this::watch);
    Samples spellings =
        new Samples(classes, positions.places().stream().map(Use::operand).toList());
    positions.places().forEach(place -> samples.put(place, spellings.of(place.operand())));
    findShortestEndings();
    explore();
  }

  /** Whether some sentence leaves a value in the operand. */
  boolean reaches(Operand operand) {
    return reached.contains(operand);
  }

  /** A sentence that is refused or misread, though its operands are reached in others. */
  Optional<String> lostSentence() {
    return lost.stream()
        .filter(sentence -> sentence.places().stream().map(Use::operand).allMatch(this::reaches))
        .findFirst()
        .map(Verifier::describe);
  }

  private static String describe(Prefix sentence) {
    String names =
        sentence.places().stream()
            .map(place -> place.operand().name())
            .collect(Collectors.joining(" "));
    return Diagnostic.quote(sentence.text().strip()) + " (" + names + ")";
  }

  private void watch(Step step, int element, int start) {
    meter.spend(1 + namesSearchedAt(element));
    if (step == Step.MATCH) {
      Operand meant = sentence.places().get(matched.size()).operand();
      Description taken = table.description(element);
      Operand before = entered.put(taken, meant);
      misread |= taken.type() != meant.type() || before != null && !before.equals(meant);
      matched.add(element);
    }
  }

  private int namesSearchedAt(int element) {
    if (table.isLimiter(element)) {
      return 0;
    }
    Operand operand = table.description(element).source();
    return operand.keywords().size() + operand.labels().size();
  }

  private void findShortestEndings() {
    List<Use> unknown = new ArrayList<>(positions.places());
    Set<Use> known = new HashSet<>();
    while (!unknown.isEmpty()) {
      Set<Use> nearer = Set.copyOf(known);
      for (Use place : unknown) {
        Successors after = positions.after(place);
        Optional<Use> step = after.all().stream().filter(nearer::contains).findFirst();
        if (after.mayEnd() || step.isPresent()) {
          known.add(place);
          step.ifPresent(next -> towardsEnd.put(place, next));
        }
      }
      unknown.removeAll(known);
    }
  }

  private void explore() {
    Set<Pair> seen = new HashSet<>();
    Deque<Prefix> open = new ArrayDeque<>(List.of(new Prefix(List.of(), "")));
    while (!open.isEmpty()) {
      Prefix prefix = open.remove();
      int length = prefix.places().size();
      Successors successors =
          length == 0 ? positions.start() : positions.after(prefix.places().get(length - 1));
      for (Use place : successors.all()) {
        for (String sample : samples.get(place)) {
          Prefix longer = prefix.with(place, sample);
          decode(finished(longer));
          if (matched.size() > length && seen.add(new Pair(place, matched.get(length)))) {
            open.add(longer);
          }
        }
      }
    }
  }

  private Prefix finished(Prefix prefix) {
    Prefix whole = prefix;
    Use place = towardsEnd.get(prefix.places().get(prefix.places().size() - 1));
    for (; place != null; place = towardsEnd.get(place)) {
      whole = whole.with(place, samples.get(place).get(0));
    }
    return whole;
  }

  private void decode(Prefix tried) {
    meter.spend((long) tried.places().size() * tried.places().size());
    sentence = tried;
    matched.clear();
    entered.clear();
    misread = false;
    List<Operand> given = new ArrayList<>();
    Verdict verdict = decoder.start(COMMAND + sentence.text());
    for (; verdict == Verdict.INTERRUPTED; verdict = decoder.resume()) {
      given.addAll(givenOperands());
      entered.clear();
    }
    if (verdict == Verdict.COMPLETE) {
      reached.addAll(given);
      reached.addAll(givenOperands());
    }
    if (verdict != Verdict.COMPLETE || misread) {
      lost.add(sentence);
    }
  }

  private List<Operand> givenOperands() {
    List<Description> all = table.descriptions();
    meter.spend(all.size() + table.blockSize());
    return all.stream().filter(decoder.block()::isGiven).map(Description::source).toList();
  }
}
