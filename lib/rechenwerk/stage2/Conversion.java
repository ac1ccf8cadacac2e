package rechenwerk.stage2;

/** Type 2: the parameter conversions of 2.3.2.5. */
sealed interface Conversion extends Instruction {
  /** Conversion 0 (a): the parameter itself. */
  record Copy(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().append(frame.parameter(parameter));
    }
  }

  /** Conversion 1 (b.1): what the memory holds under the parameter's name, if anything. */
  record Fetch(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().append(processor.memory().fetch(frame.parameter(parameter)));
    }
  }

  /** Conversion 2 (b.2): the same, but an unknown name is first given a generated symbol. */
  record FetchOrDefine(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().append(processor.memory().fetchOrDefine(frame.parameter(parameter)));
    }
  }

  /** Conversion 3 (c): the character after the parameter, be it the end flag. */
  record BreakCharacter(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      int following = frame.parameter(parameter).following();
      if (following != Text.NOTHING) {
        frame.line().append(following);
      }
    }
  }

  /** Conversion 4 (d): the parameter's value as an expression. */
  record Value(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      long value = processor.evaluate(frame.parameter(parameter));
      frame.line().append(processor.flags().numeral(value));
    }
  }

  /** Conversion 5 (e): the parameter's length. */
  record Length(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().append(processor.flags().numeral(frame.parameter(parameter).length()));
    }
  }

  /** Conversion 6 (f): the line so far becomes the parameter. */
  record Replace(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.setParameter(parameter, frame.takeLine());
      frame.chargeCopies();
    }
  }

  /** Conversion 7 (g): the parameter takes the elements of the line so far, one in each turn. */
  record Iterate(int parameter, Text breaks) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      Text list = frame.takeLine();
      if (!list.isEmpty()) {
        ListSplitter elements = processor.split(list, breaks);
        frame.enterLoop(new Loop.OverList(frame, parameter, elements));
      }
    }
  }

  /** Conversion 8 (h): the machine's code for a single character. */
  record CharacterCode(int parameter) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      Text text = frame.parameter(parameter);
      if (text.length() != 1) {
        throw new Fault(
            ErrorKind.CONVERSION, "conversion 8 takes a single character, not " + text.quoted());
      }
      int code = processor.dialect().codeOf(text.at(0));
      if (code < 0) {
        throw new Fault(
            ErrorKind.CONVERSION,
            text.quoted() + " is not in CDC display code; --dialect waite has a code for it");
      }
      frame.line().append(processor.flags().numeral(code));
    }
  }

  /** Parameter 0 (2.3.1.3): a generated symbol, the same throughout one call. */
  record GeneratedSymbol(int slot) implements Conversion {
    @Override
    public void execute(Processor processor, Frame frame) {
      frame.line().append(frame.symbol(slot, processor.memory()));
    }
  }
}
