package rechenwerk.nova;

import java.util.Optional;
import rechenwerk.core.Abort;
import rechenwerk.core.Arguments;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.Location;
import rechenwerk.core.OutputFile;
import rechenwerk.core.TextOutput;

/** One run of loaded tapes. It is the operator, and explains how the run ended. */
final class Run {
  private final Invocation invocation;
  private final Arguments arguments;
  private final Location tape;
  private final Teletype teletype;
  private final Optional<OutputFile> punchFile;
  private final Machine machine;
  private final Trace trace;
  private boolean punched;

  /** Diagnostics will name the given tape. */
  Run(Invocation invocation, Memory memory, Location tape) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.tape = tape;
    this.teletype = new Teletype(invocation);
    Optional<byte[]> readerTape = arguments.get(Options.READER).map(invocation::readBytes);
    this.punchFile = arguments.get(Options.PUNCH).map(invocation::create);
    int switches = arguments.get(Options.SWITCHES).orElse(0);
    Media media = new Media(teletype::nextKey, teletype::print, readerTape, this::punch, switches);
    this.machine = new Machine(memory, media, invocation.meter());
    this.trace = new Trace(machine.registers, invocation.errors());
    if (arguments.has(Nova.TRACE)) {
      machine.trace(trace);
    }
  }

  long instructions() {
    return machine.instructions();
  }

  ExitStatus from(int start) {
    try {
      return judge(machine.run(start));
    } catch (Abort abort) {
      // Only a spent budget has no place of its own.
      boolean placed = !invocation.meter().exhausted();
      throw placed ? abort : new Abort(tape, atInstruction(abort.getMessage()));
    } finally {
      teletype.finish();
      trace.finish();
      warnOfLostOutput();
      report();
    }
  }

  /** A Nova cannot sense the end of its input, so waiting for more is a normal way to end. */
  private ExitStatus judge(Stop stop) {
    String message = atInstruction(stop.getMessage());
    if (stop.reason == Stop.Reason.END_OF_INPUT) {
      warn(message);
    } else if (stop.reason != Stop.Reason.HALT) {
      invocation.diagnostics().add(Diagnostic.error(tape, message + "\n  " + registers()));
      return ExitStatus.FAILURE;
    }
    punchFile.ifPresent(OutputFile::commit);
    return ExitStatus.SUCCESS;
  }

  private void punch(int frame) {
    punched = true;
    punchFile.ifPresent(file -> file.text().print(new byte[] {(byte) frame}));
  }

  private void warnOfLostOutput() {
    if (punched && punchFile.isEmpty()) {
      warn("the program has punched tape; keep it with --punch");
    }
    for (int code : machine.absentDevices()) {
      warn("the program has started device " + Word.number(code) + ", which is not emulated");
    }
  }

  private void report() {
    TextOutput errors = invocation.errors();
    if (arguments.has(Options.REGISTERS)) {
      errors.println(registers());
    }
    for (Options.Range range : arguments.all(Options.DUMP)) {
      for (int address = range.first(); address <= range.last(); address++) {
        errors.println(Disassembler.cell(address, machine.memory.read(address)));
      }
    }
    if (arguments.has(Nova.TIME)) {
      errors.println(
          Limits.format(instructions()) + (instructions() == 1 ? " instruction" : " instructions"));
    }
  }

  private String registers() {
    Registers registers = machine.registers;
    return "PC=" + Word.address(registers.pc) + "  " + String.join("  ", registers.describe());
  }

  private String atInstruction(String message) {
    int address = machine.registers.pc;
    String instruction = Disassembler.text(address, machine.memory.read(address));
    return "at " + Word.address(address) + " (" + instruction + "): " + message;
  }

  private void warn(String message) {
    invocation.diagnostics().add(Diagnostic.warning(tape, message));
  }
}
