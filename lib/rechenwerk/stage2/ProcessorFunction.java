package rechenwerk.stage2;

import java.util.Optional;

/**
 * Type 3: the processor functions of 2.3.2.6. Each drops the line built so far, unless it fails: a
 * traceback shows that line, and the body goes on building it.
 */
sealed interface ProcessorFunction extends Instruction {
  /** The channel that functions 1 and 2 write to, and whether they rewind it first. */
  record Destination(int channel, boolean rewind) {
    Channel open(Processor processor) {
      Channel opened = processor.channels().get(channel);
      if (rewind) {
        opened.rewind();
      }
      return opened;
    }
  }

  /** Function 0 (a): ends the run. */
  record Stop() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      processor.stop();
    }
  }

  /**
   * Function 1 (b): writes the line without matching it. An empty line asks for formatted output.
   *
   * @param format the body's next line, read as a format; empty if the body has none
   */
  record Output(Destination destination, Optional<Format> format) implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      Channel channel = destination.open(processor);
      if (frame.line().isEmpty()) {
        if (format.isEmpty()) {
          throw new Fault(
              ErrorKind.CONVERSION,
              "the line is empty, so function 1 takes the next line as a format, but the body"
                  + " ends");
        }
        format.get().fill(frame);
        frame.skipLine();
      }
      channel.write(frame.line().text());
      frame.line().clear();
    }
  }

  /** Function 2 (c): the line names a new input channel; parameter 1 starts a copy's end line. */
  record Transfer(Destination destination) implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      Channel target = destination.open(processor);
      Text request = frame.line().text();
      if (!request.isEmpty()) {
        Channel source = processor.channels().get(processor.flags().valueOf(request.at(0)));
        processor.input().switchTo(source);
        if (request.length() > 1) {
          source.rewind();
        }
      }
      Text endMark = frame.parameterOrEmpty(1);
      if (!endMark.isEmpty()) {
        processor.input().copyUntil(endMark, target);
      }
      frame.line().clear();
    }
  }

  /** Function 3 (d): stores parameter 2 under the name in parameter 1. */
  record Store() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      Text name = frame.parameter(1);
      if (!name.isEmpty()) {
        processor.memory().store(name, frame.parameter(2));
      }
      frame.line().clear();
    }
  }

  /** Function 4 (e): skips as many lines as parameter 1 says. */
  record Skip() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      processor.skip(frame.parameter(1));
      frame.line().clear();
    }
  }

  /** Function 5 (f): skips by parameter 3 if parameters 1 and 2 are equal, or are not. */
  record CompareStrings(boolean skipIfEqual) implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      if (processor.equal(frame.parameter(1), frame.parameter(2)) == skipIfEqual) {
        processor.skip(frame.parameter(3));
      }
      frame.line().clear();
    }
  }

  /** The conditions of function 6. */
  enum Relation {
    LESS,
    EQUAL,
    UNEQUAL,
    GREATER;

    boolean holds(long left, long right) {
      return switch (this) {
        case LESS -> left < right;
        case EQUAL -> left == right;
        case UNEQUAL -> left != right;
        case GREATER -> left > right;
      };
    }
  }

  /** Function 6 (g): skips by parameter 3 if the values of parameters 1 and 2 are so related. */
  record CompareValues(Relation relation) implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      long left = processor.evaluate(frame.parameter(1));
      long right = processor.evaluate(frame.parameter(2));
      if (relation.holds(left, right)) {
        processor.skip(frame.parameter(3));
      }
      frame.line().clear();
    }
  }

  /** Function 7 (h): opens a loop of as many turns as the line's value; none opens below 1. */
  record Repeat() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      long turns = processor.evaluate(frame.line().text());
      frame.line().clear();
      if (turns > 0) {
        frame.enterLoop(new Loop.Counted(frame, turns));
      }
    }
  }

  /** Function 8 (i): starts the next turn of the call's innermost loop, if it has one. */
  record NextTurn() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().clear();
      frame.nextTurn();
    }
  }

  /** Function 9 (j), and the end of every body: back to the caller. */
  record Return() implements ProcessorFunction {
    @Override
    public void execute(Processor processor, Frame frame) {
      processor.leaveCall();
    }
  }
}
