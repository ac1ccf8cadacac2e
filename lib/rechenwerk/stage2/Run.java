package rechenwerk.stage2;

import rechenwerk.core.Invocation;
import rechenwerk.core.Meter;

/** The parts of a run that exist before the flag line is read, and that both phases share. */
record Run(
    Dialect dialect,
    Meter meter,
    Storage storage,
    Channels channels,
    Input input,
    CallStack calls,
    ErrorReporter errors) {

  static Run start(Invocation invocation, Dialect dialect, Storage storage, Channels channels) {
    Meter meter = invocation.meter();
    Input input = new Input(channels.get(Channels.READER), dialect, meter, storage);
    CallStack calls = new CallStack(meter, storage);
    Channel printer = channels.get(Channels.PRINTER);
    ErrorReporter errors = new ErrorReporter(calls, input, printer, dialect, invocation);
    return new Run(dialect, meter, storage, channels, input, calls, errors);
  }
}
