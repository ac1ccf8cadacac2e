package rechenwerk.tas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.LineReader;
import rechenwerk.tas.Setting.Kind;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;
import rechenwerk.tr440.Stop;

/** One run of an image. It stands in for the operating system, and explains how the run ended. */
final class Run {
  private static final List<Register> WORD_REGISTERS =
      List.of(Register.A, Register.Q, Register.D, Register.H);
  private static final List<Register> OTHER_REGISTERS =
      List.of(Register.B, Register.Y, Register.M, Register.K, Register.U, Register.X, Register.F);

  private final Invocation invocation;
  private final Image image;
  private final Frame.Linked frame;
  private final Processor processor;
  private final Operator operator;
  private final Services services;
  private final Trail trail;
  private final Trace trace;
  private final int start;
  private boolean endsJob;

  /** The image must have a start. */
  Run(Invocation invocation, Image image, Frame.Linked frame, LineReader data) {
    this.invocation = invocation;
    this.image = image;
    this.frame = frame;
    this.start = image.setting(Kind.START).orElseThrow().intValue();
    Loader loader = new Loader(image);
    this.processor = new Processor(loader.memory(), invocation.meter(), this::serve);
    AlarmHandler alarms = new AlarmHandler(processor, image, frame);
    this.operator =
        new Operator(image, frame, loader, processor, new Log(invocation.output()), alarms);
    Input input = new Input(data, invocation.diagnostics(), image.imports(Service.IOC16.name()));
    this.services = new Services(operator, input, invocation.meter());
    this.trail = new Trail(frame, start);
    this.trace = new Trace(image, processor, invocation.errors());
  }

  ExitStatus start() {
    processor.set(Register.X, image.setting(Kind.XBASIS).orElseThrow());
    processor.set(Register.U, image.setting(Kind.UNTPR).orElseThrow());
    processor.trace(invocation.arguments().has(Toolchain.TRACE) ? this::traceAndRemember : trail);
    try {
      Optional<Diagnostic> failure = runToTheEnd();
      failure.ifPresent(invocation.diagnostics()::add);
      if (invocation.arguments().has(Toolchain.TIME)) {
        reportTime();
      }
      return failure.isPresent() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
    } catch (Abort abort) {
      Place place = placeOf(trail.inProgram(current()));
      throw abort.at(place.line().origin(), place.columnInOrigin());
    }
  }

  /** Whether the program has broken off the whole job (Abschnitt; appendix 1, 3.1.3). */
  boolean endsJob() {
    return endsJob;
  }

  private void reportTime() {
    invocation
        .errors()
        .println(
            Limits.format(processor.instructions())
                + " instructions, "
                + Limits.format(processor.cycles())
                + " cycles, "
                + Limits.format(processor.microseconds())
                + " microseconds on a TR 440");
  }

  private void traceAndRemember(int address, int instruction) {
    trail.before(address, instruction);
    trace.before(address, instruction);
  }

  private Optional<Diagnostic> runToTheEnd() {
    try {
      return Optional.of(runUntilUnhandledAlarm());
    } catch (Termination end) {
      if (end.kind() == Termination.Kind.NORMAL) {
        return Optional.empty();
      }
      endsJob = end.kind() == Termination.Kind.END_OF_JOB;
      int address = isAtEndOfCode() ? trail.previous() : trail.inProgram(current());
      return Optional.of(placeOf(address).cite(serviceAt(current()) + end.getMessage()));
    } finally {
      trace.finish();
      operator.log().finishLine();
    }
  }

  private Diagnostic runUntilUnhandledAlarm() {
    int entry = start;
    while (true) {
      Stop stop = runFrom(entry);
      int culprit = trail.inProgram(stop.address());
      trace.finish();
      frame.unwind(processor);
      operator.alarms().dump(operator.log());
      Optional<Integer> continuation = operator.alarms().continuationAfter(culprit);
      if (continuation.isEmpty()) {
        processor.set(Register.F, culprit);
        String registers = describe(WORD_REGISTERS) + describe(OTHER_REGISTERS);
        return placeOf(culprit).cite(serviceAt(stop.address()) + stop.message() + registers);
      }
      operator.alarms().inform(stop.reason(), culprit);
      entry = continuation.get();
    }
  }

  private Stop runFrom(int entry) {
    try {
      return processor.run(entry);
    } catch (ServiceAlarm alarm) {
      return alarm.stopAt(current());
    }
  }

  private boolean serve(Processor caller, int left, int right) {
    Optional<Service> service = frame.serviceAt(current());
    if (service.isEmpty()) {
      String unknown =
          "SSR " + left + " " + right + " is no service that is emulated; use the frame IOC";
      throw new Termination(
          Termination.Kind.FAILURE, isAtEndOfCode() ? EndOfCode.MESSAGE : unknown);
    }
    services.perform(service.get());
    return true;
  }

  private boolean isAtEndOfCode() {
    return image
        .fragmentAt(current())
        .filter(unit -> unit.content() == EndOfCode.GUARD)
        .isPresent();
  }

  private String serviceAt(int address) {
    return frame.serviceAt(address).map(service -> service + ": ").orElse("");
  }

  private String describe(List<Register> registers) {
    return registers.stream()
        .map(register -> Notation.register(register, processor.get(register)))
        .collect(Collectors.joining("  ", "\n  ", ""));
  }

  private Place placeOf(int address) {
    return image.fragmentAt(address).map(Image.Fragment::place).orElse(image.place());
  }

  private int current() {
    return (int) processor.get(Register.F);
  }
}
