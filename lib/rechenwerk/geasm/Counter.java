package rechenwerk.geasm;

import java.util.HashMap;
import java.util.Map;

/**
 * The program counter, and the address in memory that it stands for. The two differ only between
 * BEGSIM and ENDSIM (5.3.1): there the counter counts the units of a simulated machine, each of
 * which lies at the right end of as many units of the real one as it needs.
 */
final class Counter {
  private static final String ABSOLUTE = "";

  private final Pass pass;
  private final Map<String, Long> sections = new HashMap<>();
  private String section = ABSOLUTE;
  private long location;
  private long address;

  /** The settings of the real machine while another is simulated, else null. */
  private Settings host;

  /** The addresses that the simulated machine's program takes up. */
  private long guestStart;

  private long guestEnd;

  Counter(Pass pass) {
    this.pass = pass;
  }

  long location() {
    return location;
  }

  long address() {
    return address;
  }

  /** The width of a unit in memory. */
  int memoryBits() {
    return machine().unitBits();
  }

  /** How many units of memory one step of the counter takes. */
  int stride() {
    return Bits.groups(pass.settings().unitBits(), memoryBits());
  }

  /** Steps over code. Of the cards that lie past the end of memory, the first gets the error. */
  void advance(int units) {
    boolean inside = address <= limit();
    step(units);
    if (inside && address > limit()) {
      pass.report(pastMemory(1));
    }
  }

  void reserve(long units, int column) {
    if (units < 0) {
      throw new Fault(ErrorKind.PARAMETERS, column, "a block cannot have a negative length");
    }
    if (units > (limit() - address) / stride()) {
      throw pastMemory(column);
    }
    step(units);
  }

  void moveTo(long target, int column) {
    requireAddress(target, column);
    long targetAddress = address + (target - location) * stride();
    if (host != null && targetAddress < guestStart) {
      throw new Fault(ErrorKind.NEGATIVE_ADDRESS, column, "it lies before the start of BEGSIM");
    }
    if (targetAddress >= limit()) {
      throw pastMemory(column);
    }
    if (host == null) {
      leaveSection();
    }
    step(target - location);
  }

  /** Goes on where the section of this name was left, or else at its origin. */
  void enterSection(String name, long origin, int column) {
    moveTo(name.equals(section) ? location : sections.getOrDefault(name, origin), column);
    section = name;
  }

  void beginSimulation(long start, int column) {
    if (host != null) {
      throw new Fault(ErrorKind.PARAMETERS, column, "end the simulation that is going on first");
    }
    requireAddress(start, column);
    host = pass.settings();
    guestStart = address;
    guestEnd = address;
    location = start;
  }

  /** Goes on behind the simulated machine's program, and returns the real machine's settings. */
  Settings endSimulation(int column) {
    if (host == null) {
      throw new Fault(ErrorKind.PARAMETERS, column, "no simulation has begun");
    }
    Settings real = host;
    host = null;
    address = guestEnd;
    location = guestEnd;
    return real;
  }

  void requireAddress(long value, int column) {
    if (value < 0) {
      throw new Fault(
          ErrorKind.NEGATIVE_ADDRESS, column, "it is " + pass.settings().describe(value));
    }
    if (value > pass.settings().number(Variable.SYSMAXADR)) {
      throw pastMemory(column);
    }
  }

  private void leaveSection() {
    sections.put(section, location);
    section = ABSOLUTE;
  }

  private void step(long units) {
    location += units;
    address += units * stride();
    guestEnd = Math.max(guestEnd, address);
  }

  private Settings machine() {
    return host == null ? pass.settings() : host;
  }

  /** The first address that memory lacks. */
  private long limit() {
    return machine().number(Variable.SYSMAXADR) + 1;
  }

  private Fault pastMemory(int column) {
    String last = pass.settings().describe(limit() - 1);
    return new Fault(ErrorKind.TOO_LARGE, column, "memory ends at SYSMAXADR, " + last);
  }
}
