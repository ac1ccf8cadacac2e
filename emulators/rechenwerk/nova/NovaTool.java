package rechenwerk.nova;

import java.util.List;
import rechenwerk.core.Command;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Tool;
import rechenwerk.core.Usage;

/** The {@code nova} tool. */
public final class NovaTool implements Tool {
  private static final Command.Operands TAPES =
      new Command.Operands(
          "TAPE...",
          1,
          Integer.MAX_VALUE,
          "Absolute binary tapes, loaded in this order. - is standard input.");
  private static final Command RUN =
      new Command(
          "run",
          "Load tapes and run them. The teletype is standard input and output.",
          TAPES,
          List.of(
              Nova.TRACE,
              Nova.TIME,
              Options.SIZE,
              Options.REGISTERS,
              Options.DUMP,
              Options.START,
              Options.SWITCHES,
              Options.READER,
              Options.PUNCH),
          "copy.ab --reader old.tape --punch new.tape");
  private static final Command DISASSEMBLE =
      new Command(
          "disassemble",
          "Print what tapes load, as source that assembles to the same words.",
          TAPES,
          List.of(),
          "hello.ab");
  private static final Usage USAGE =
      new Usage(
          "nova",
          "Run or disassemble paper tapes for the Data General Nova.",
          List.of(RUN, DISASSEMBLE));

  /** Makes the tool, which has no state. */
  public NovaTool() {}

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public String fileExtension() {
    return "ab";
  }

  @Override
  public boolean readsText() {
    return false;
  }

  @Override
  public ExitStatus run(Invocation invocation) {
    Nova nova = new Nova(invocation);
    for (String name : invocation.arguments().operands()) {
      nova.load(Invocation.shownName(name), invocation.readBytes(name));
    }
    return invocation.arguments().command().is(RUN) ? nova.run() : nova.disassemble();
  }
}
