package rechenwerk.nova;

/** What all devices have: the two flags, buffer A, and a time at which their work ends. */
abstract class Device {
  /** How long a character takes. It is SIMH's figure, so both count the same instructions. */
  private static final int CHARACTER_TIME = 100;

  final Port port;
  final Time time;
  boolean busy;
  boolean done;
  int buffer;
  long due = Time.NEVER;

  Device(Port port, Time time) {
    this.port = port;
    this.time = time;
  }

  /** Does the work that is due, and says whether there is a result. */
  abstract boolean work();

  /** When work that starts now will end. */
  long endOfWork() {
    return time.now + CHARACTER_TIME;
  }

  /** DIA. */
  int read() {
    return 0;
  }

  /** DOA. */
  void write(int word) {}

  /** Why a program that waits for this device does so in vain. */
  Stop starvation() {
    return new Stop(
        Stop.Reason.IDLE_DEVICE,
        "the program waits for " + port + ", which is idle; start the device first");
  }

  /** Whether the device is wanted and its input has run out. */
  boolean isStarved() {
    return false;
  }

  /** The pulse S. Work that is under way keeps its end. */
  final void start() {
    busy = true;
    done = false;
    due = Math.min(due, endOfWork());
  }

  /** The pulse C. */
  final void clear() {
    busy = false;
    done = false;
    due = Time.NEVER;
  }

  /** IORST. */
  final void reset() {
    clear();
    buffer = 0;
  }

  final void finish() {
    due = Time.NEVER;
    if (work()) {
      busy = false;
      done = true;
    }
  }
}
