package rechenwerk.tas;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Columns;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;
import rechenwerk.tr440.Disassembler;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;

/** Prints each instruction with the registers that it changed, under the line it came from. */
final class Trace implements Processor.Tracer {
  private static final int INSTRUCTION_COLUMNS = 24;

  private final Image image;
  private final Processor processor;
  private final TextOutput output;
  private final Map<Register, Long> before = new EnumMap<>(Register.class);
  private Optional<SourceLine> shown = Optional.empty();
  private Optional<String> running = Optional.empty();

  Trace(Image image, Processor processor, TextOutput output) {
    this.image = image;
    this.processor = processor;
    this.output = output;
  }

  @Override
  public void before(int address, int instruction) {
    finish();
    Optional<SourceLine> line =
        image.fragmentAt(address).map(fragment -> fragment.place().line().origin());
    if (line.isPresent() && !line.equals(shown)) {
      output.println(line.get().location() + ": " + line.get().text().strip());
      shown = line;
    }
    running = Optional.of(Notation.address(address) + "  " + Disassembler.text(instruction));
    for (Register register : Register.values()) {
      before.put(register, processor.get(register));
    }
  }

  /** Prints the instruction that was begun last, whose effect is known only now. */
  void finish() {
    if (running.isEmpty()) {
      return;
    }
    StringBuilder line = new StringBuilder(Columns.leftAligned(running.get(), INSTRUCTION_COLUMNS));
    running = Optional.empty();
    before.forEach(
        (register, value) -> {
          if (register != Register.F && processor.get(register) != value) {
            line.append("  ").append(Notation.register(register, processor.get(register)));
          }
        });
    output.println(line.toString().stripTrailing());
  }
}
