package rechenwerk.tr440;

import java.util.Arrays;

/** Fetches and decodes. What a program cannot overwrite is decoded only once. */
final class Decoder {
  private final Memory memory;
  private final Operations operations;
  private Operation[] decoded = new Operation[0];

  Decoder(Memory memory, Operations operations) {
    this.memory = memory;
    this.operations = operations;
    memory.watch(this::forget);
  }

  Operation at(int address) {
    Operation known = address < decoded.length ? decoded[address] : null;
    return known != null ? known : decode(address);
  }

  private Operation decode(int address) {
    Operation operation = operations.decode(memory.fetch(address));
    if (memory.access(address) == Memory.Access.READ_ONLY) {
      if (address >= decoded.length) {
        decoded = Arrays.copyOf(decoded, Math.min(address + Memory.GROSSSEITE, Memory.SIZE));
      }
      decoded[address] = operation;
    }
    return operation;
  }

  private void forget(int address) {
    if (address < decoded.length) {
      decoded[address] = null;
    }
  }
}
