package rechenwerk.syntab;

import static rechenwerk.syntab.OperandTable.NULL;

import java.util.List;
import rechenwerk.syntab.CharacterClasses.Kind;
import rechenwerk.syntab.Observer.Step;

/**
 * The operand decoder OPEN (4.2.2). It stands on an element and compares the next characters with
 * its type. If they agree it goes along NEXT, and otherwise along ODER. It allocates nothing.
 */
final class OperandDecoder {
  private final Buffer buffer;
  private final ParameterBlock block;
  private final ValueReader values;
  private final Observer observer;
  private CommandTables command;
  private OperandTable table;

  /** AUFSETZP: the first element to try. */
  private int resumeAt;

  /** PUFFERP: the characters that are not decoded yet. */
  private int position;

  /** Whether a repetition begins, whose operands still hold the values of the last one. */
  private boolean repeating;

  /** The last element that matched, with both pointers as they were then. */
  private int last;

  private int lastResumeAt;
  private int lastPosition;

  private Verdict verdict;
  private int culprit;

  OperandDecoder(Buffer buffer, ParameterBlock block, Observer observer) {
    this.buffer = buffer;
    this.block = block;
    this.values = new ValueReader(buffer, block);
    this.observer = observer;
  }

  /** Points at the first element of a command, and at the characters after its name. */
  void begin(CommandTables tables, int start) {
    command = tables;
    table = tables.table();
    block.prepare(table);
    resumeAt = 0;
    position = start;
    repeating = false;
    last = NULL;
  }

  /** Decodes from where the two pointers stand, also after an interruption or a correction. */
  Verdict run() {
    do {
      position = buffer.skipSeparation(position);
      if (buffer.kindAt(position) == Kind.SEPARATOR) {
        return Verdict.DOUBLE_SEPARATOR;
      }
    } while (tryAlternatives());
    return verdict;
  }

  int resumeAt() {
    return resumeAt;
  }

  int position() {
    return position;
  }

  /** The operand for which no valid value was found. */
  Description culprit() {
    return table.description(culprit);
  }

  /** Follows ODER until an element takes a value. If none does, the verdict says why. */
  private boolean tryAlternatives() {
    verdict = Verdict.WRONG_OPERAND;
    int element = resumeAt;
    while (true) {
      if (table.isLimiter(element)) {
        observer.saw(Step.LIMITER, element, position);
        if (atEnd() || table.alternative(element) == NULL) {
          stopAt(element);
          return false;
        }
      } else if (take(element)) {
        return true;
      } else if (table.oder(element) == NULL) {
        return handOverOrFail(element);
      }
      element = table.oder(element);
    }
  }

  private void stopAt(int limiter) {
    if (hasObjection()) {
      return;
    }
    offerDefaults(resumeAt, NULL);
    if (atEnd()) {
      verdict = Verdict.COMPLETE;
    } else if (table.interrupts(limiter)) {
      verdict = Verdict.INTERRUPTED;
      resumeAt = table.next(limiter);
      repeating = true;
      last = NULL;
    } else {
      verdict = Verdict.SURPLUS;
    }
  }

  private boolean take(int element) {
    if (givesWayToKeyword(element)) {
      observer.saw(Step.GIVE_WAY, element, position);
      return false;
    }
    int end = values.read(table.description(element), position);
    if (end == Buffer.NONE) {
      observer.saw(Step.MISMATCH, element, position);
      noteObjection(element);
      return false;
    }
    observer.saw(Step.MATCH, element, position);
    if (repeating) {
      forgetRepetition(element);
      values.read(table.description(element), position);
    }
    offerDefaults(resumeAt, element);
    last = element;
    lastResumeAt = resumeAt;
    lastPosition = position;
    resumeAt = table.next(element);
    position = end;
    return true;
  }

  /** The second exception of 4.2.2: a keyword on the ODER path comes before a word. */
  private boolean givesWayToKeyword(int element) {
    if (table.type(element) != ValueType.WORT.code()) {
      return false;
    }
    int end = buffer.endOfWord(position);
    if (!buffer.endsOperand(end)) {
      return false;
    }
    for (int other = table.oder(element); other != NULL; other = table.alternative(other)) {
      if (table.type(other) == ValueType.KENNWORT.code()
          && table.description(other).findKeyword(buffer, position, end) != NameList.NOT_FOUND) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first exception of 4.2.2: the last value was meant for this element, not an optional one.
   */
  private boolean handOverOrFail(int element) {
    if (hasObjection()) {
      return false;
    }
    culprit = element;
    Description operand = table.description(element);
    if (last == NULL
        || table.oder(last) == NULL
        || !table.description(last).source().canHandOverTo(operand.source())) {
      verdict = atEnd() ? Verdict.MISSING : Verdict.WRONG_OPERAND;
      return false;
    }
    observer.saw(Step.HAND_OVER, element, lastPosition);
    block.forget(table.description(last));
    last = NULL;
    int end = values.read(operand, lastPosition);
    if (end == Buffer.NONE) {
      verdict = values.objection();
      resumeAt = lastResumeAt;
      position = lastPosition;
      return false;
    }
    resumeAt = table.next(element);
    position = end;
    return true;
  }

  /** A value of the right type that does not fit says more than the mismatches after it. */
  private void noteObjection(int element) {
    if (!hasObjection()) {
      verdict = values.objection();
      culprit = element;
    }
  }

  private boolean hasObjection() {
    return verdict != Verdict.WRONG_OPERAND;
  }

  /** Where alternatives share words, the defaults are those of the path that was taken. */
  private void offerDefaults(int first, int stop) {
    for (int element = first; element != stop; element = table.alternative(element)) {
      if (!table.isLimiter(element)) {
        block.offerDefault(table.description(element));
      }
    }
  }

  private void forgetRepetition(int matched) {
    List<Description> stale = command.repetitions().stale(resumeAt, matched);
    for (int index = 0; index < stale.size(); index++) {
      block.forget(stale.get(index));
    }
    repeating = false;
  }

  private boolean atEnd() {
    return position == buffer.length();
  }
}
