package rechenwerk.tas;

import rechenwerk.tr440.Stop;

/** Breaks off a service as an alarm of the machine would, so that the program may handle it. */
final class ServiceAlarm extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Stop.Reason reason;

  ServiceAlarm(Stop.Reason reason, String cause) {
    super("alarm: " + cause, null, false, false);
    this.reason = reason;
  }

  Stop stopAt(int address) {
    return new Stop(reason, address, getMessage());
  }
}
