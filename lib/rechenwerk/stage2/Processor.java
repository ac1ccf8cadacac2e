package rechenwerk.stage2;

import java.util.Optional;
import rechenwerk.core.Meter;
import rechenwerk.core.SourceLine;

/** Translates the input that follows the definitions (2.3.1.3), and serves the instructions. */
final class Processor {
  private final Run run;
  private final Flags flags;
  private final Meter meter;
  private final CallStack calls;
  private final OutputChannel punch;
  private final Trace trace;
  private final TemplateMatcher matcher;
  private final Memory memory;

  /** Lines still to be skipped, whether of this body, of its callers or of the input. */
  private long skipCount;

  private boolean stopped;

  Processor(Run run, TemplateTree templates, Trace trace) {
    this.run = run;
    this.flags = templates.flags();
    this.meter = run.meter();
    this.calls = run.calls();
    this.punch = run.channels().punch();
    this.trace = trace;
    this.matcher = new TemplateMatcher(templates, meter);
    this.memory = new Memory(flags, run.dialect(), meter, run.storage());
  }

  void translate() {
    while (translateLine()) {
      finishCalls();
    }
    if (!stopped && run.dialect().failsAtEndOfInput()) {
      throw new Fault(ErrorKind.CHANNEL, "the input ends before a macro has called function 0");
    }
  }

  Flags flags() {
    return flags;
  }

  Dialect dialect() {
    return run.dialect();
  }

  Memory memory() {
    return memory;
  }

  Channels channels() {
    return run.channels();
  }

  Input input() {
    return run.input();
  }

  /** Matches the line that a body has finished. It stays in its buffer while a callee runs. */
  void submitLineOf(Frame frame) {
    Text line = frame.line().text();
    trace.built(calls.depth(), line);
    if (!call(line, line)) {
      frame.line().clear();
    }
  }

  void leaveCall() {
    calls.pop();
    if (!calls.isEmpty()) {
      calls.innermost().line().clear();
    }
  }

  void stop() {
    stopped = true;
    while (!calls.isEmpty()) {
      calls.pop();
    }
  }

  /** The value of an expression. A faulty one is reported and counts as 0 (2.3.2.5 d). */
  long evaluate(Text expression) {
    try {
      return new Expression(expression, flags, memory, meter).evaluate();
    } catch (Fault fault) {
      run.errors().report(fault);
      return 0;
    }
  }

  boolean equal(Text left, Text right) {
    meter.spend(Math.min(left.length(), right.length()));
    return left.sameAs(right);
  }

  /** Sets the skip count. As in the original, a negative one never counts down to zero. */
  void skip(Text expression) {
    long count = evaluate(expression);
    if (count < 0) {
      run.errors().warn("the skip count " + count + " is negative, which skips all the rest");
    }
    skipCount = count < 0 ? Long.MAX_VALUE : count;
  }

  ListSplitter split(Text list, Text breaks) {
    ListSplitter elements = new ListSplitter(list, breaks, flags, meter);
    if (run.dialect().unwrapsLists()) {
      elements.unwrap();
    }
    return elements;
  }

  private boolean translateLine() {
    Input input = run.input();
    if (stopped || !skipInput() || !input.next()) {
      return false;
    }
    trace.read(input);
    Text line = input.line();
    Text statement = line.before(flags.sourceEnd());
    if (!call(statement, line)) {
      warnOfLookAlikes(statement);
    }
    return true;
  }

  private void warnOfLookAlikes(Text unmatched) {
    Optional<Text> seen = LookAlikes.asSeen(unmatched);
    Macro meant = seen.isPresent() ? matcher.match(seen.get()) : null;
    if (meant != null) {
      run.errors()
          .warn(
              "this line only looks like a call of "
                  + meant.template().quoted()
                  + ": it has a no-break space, or an accent as a separate character; type it"
                  + " again");
    }
  }

  /** Starts the macro that the statement calls, or else writes the whole line to channel 3. */
  private boolean call(Text statement, Text wholeLine) {
    int depth = calls.depth();
    Macro macro = matcher.match(statement);
    if (macro == null) {
      trace.unmatched(depth);
      punch.write(wholeLine);
      return false;
    }
    Frame frame = calls.push(macro, wholeLine);
    matcher.bindParameters(statement, frame);
    trace.matched(depth, macro, frame);
    return true;
  }

  private void finishCalls() {
    while (!calls.isEmpty()) {
      Frame frame = calls.innermost();
      if (skipCount > 0) {
        skipBodyLines(frame);
      }
      Step step = frame.advance();
      Passage passage = step.passage();
      if (passage != null && passage.appliesTo(frame)) {
        passage.write(frame, punch.stream(), meter);
      } else {
        execute(step, frame);
      }
    }
  }

  private void execute(Step step, Frame frame) {
    meter.spend(1);
    step.appendText(frame);
    try {
      // Both branches do the same, but the JIT can call the commonest instruction directly.
      if (step.instruction() instanceof Instruction.EndOfLine endOfLine) {
        endOfLine.execute(this, frame);
      } else {
        step.instruction().execute(this, frame);
      }
    } catch (Fault fault) {
      if (fault.kind().endsRun()) {
        throw fault;
      }
      run.errors().report(fault);
    }
  }

  /** Skipping a function 8 ends the loop, unless its function 7 was skipped too (2.3.2.6 i). */
  private void skipBodyLines(Frame frame) {
    int loopsEntered = 0;
    for (; skipCount > 0 && frame.hasLinesLeft(); skipCount--) {
      meter.spend(1);
      Step first = frame.skipLine();
      trace.skipped(calls.depth(), first.source());
      if (first.hasText()) {
        continue;
      }
      if (first.instruction() instanceof ProcessorFunction.Repeat) {
        loopsEntered++;
      } else if (first.instruction() instanceof ProcessorFunction.NextTurn) {
        if (loopsEntered == 0) {
          frame.leaveLoop();
        } else {
          loopsEntered--;
        }
      }
    }
  }

  private boolean skipInput() {
    for (; skipCount > 0; skipCount--) {
      Optional<SourceLine> skipped = run.input().nextAside();
      if (skipped.isEmpty()) {
        return false;
      }
      trace.skipped(0, skipped.get());
    }
    return true;
  }
}
