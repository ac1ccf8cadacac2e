package rechenwerk.stage2;

import java.util.ArrayDeque;
import java.util.Deque;
import rechenwerk.core.Meter;

/** The state of one macro call. A frame is used again by later calls at the same depth. */
final class Frame {
  private static final Text[] NO_SYMBOLS = {};

  private final Storage storage;
  private final LineBuffer line;

  /** Indexed from 1; null where a parameter is undefined. */
  private final Text[] parameters = new Text[Macro.PARAMETERS + 1];

  private final Deque<Loop> loops = new ArrayDeque<>();
  private Text[] symbols;
  private Text call;
  private Step executing;
  private Step next;
  private long charged;
  private int highestSet;

  Frame(Meter meter, Storage storage) {
    this.storage = storage;
    this.line = new LineBuffer(meter, storage);
  }

  void begin(Macro macro, Text calledBy) {
    call = calledBy;
    Body body = macro.body();
    executing = body.first();
    next = body.first();
    symbols = body.symbols() == 0 ? NO_SYMBOLS : new Text[body.symbols()];
  }

  void end() {
    for (; highestSet > 0; highestSet--) {
      parameters[highestSet] = null;
    }
    line.clear();
    if (!loops.isEmpty()) {
      loops.clear();
    }
    storage.take(-charged);
    charged = 0;
  }

  /** The line that made this call, as a traceback shows it. */
  Text call() {
    return call;
  }

  LineBuffer line() {
    return line;
  }

  /** The line built so far, as a text of its own. A new line begins. */
  Text takeLine() {
    Text taken = line.text().copy();
    line.clear();
    return taken;
  }

  /** Moves on to the next step and returns it. */
  Step advance() {
    Step step = next;
    executing = step;
    next = step.next();
    return step;
  }

  /** The step being executed. */
  Step step() {
    return executing;
  }

  Step nextStep() {
    return next;
  }

  void resumeAt(Step step) {
    next = step;
  }

  boolean hasLinesLeft() {
    return next.nextLine() != null;
  }

  /** Passes over the next line of the body, and returns its first step. */
  Step skipLine() {
    Step first = next;
    next = first.nextLine();
    return first;
  }

  Text parameter(int number) {
    if (parameters[number] == null) {
      throw new Fault(
          ErrorKind.CONVERSION,
          "parameter " + number + " is undefined; give the template a placeholder for it");
    }
    return parameters[number];
  }

  Text parameterOrEmpty(int number) {
    return parameters[number] == null ? Text.EMPTY : parameters[number];
  }

  Text parameterOrNull(int number) {
    return parameters[number];
  }

  void setParameter(int number, Text value) {
    parameters[number] = value;
    highestSet = Math.max(highestSet, number);
  }

  /** The call's generated symbol in a slot, drawn when it is first used. */
  Text symbol(int slot, Memory memory) {
    if (symbols[slot] == null) {
      symbols[slot] = memory.generateSymbol();
    }
    return symbols[slot];
  }

  void enterLoop(Loop loop) {
    loops.push(loop);
    loop.beginTurn(this);
    chargeCopies();
  }

  void nextTurn() {
    Loop loop = loops.peek();
    if (loop != null && loop.hasAnotherTurn()) {
      loop.beginTurn(this);
      next = loop.start();
    } else {
      leaveLoop();
    }
  }

  /** Ends the innermost loop, if there is one. */
  void leaveLoop() {
    if (!loops.isEmpty()) {
      loops.pop().end(this);
    }
  }

  /** Brings the storage account up to date after {@link #takeLine} has made a copy. */
  void chargeCopies() {
    long characters = 0;
    for (int number = 1; number <= Macro.PARAMETERS; number++) {
      characters += parameterOrEmpty(number).length();
    }
    for (Loop loop : loops) {
      characters += loop.heldCharacters();
    }
    long before = charged;
    charged = Integer.BYTES * characters;
    storage.take(charged - before);
  }
}
