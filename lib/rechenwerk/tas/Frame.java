package rechenwerk.tas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rechenwerk.core.Diagnostics;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.tr440.Processor;
import rechenwerk.tr440.Register;

/**
 * The module IOC. Each entry is a stub of four instructions around an SSR, which {@link Services}
 * answers. SSR overwrites B, so the stub keeps that in a cell.
 */
final class Frame {
  static final String NAME = "IOC";

  /** The frame's variables. */
  enum Cell {
    SAVED_B("0/HV"),
    /** The operator's name, and a word that ends it. */
    START_RECORD("ASP 14/G"),
    /** A, Q, D and H, then B and the address of the alarm. */
    ALARM_CELLAR("ASP 10/G");

    private final String declaration;

    Cell(String declaration) {
      this.declaration = declaration;
    }

    private String label() {
      return name().replace('_', '&');
    }
  }

  /** The left number of the frame's SSR instructions; the right one is the service. */
  private static final int SSR_GROUP = 254;

  private static final int STUB_SIZE = 4;
  private static final List<Service> SERVICES = List.of(Service.values());

  private final ObjectModule module;

  Frame(Diagnostics diagnostics) {
    List<TasLine> lines = new ArrayList<>();
    for (String text : source()) {
      lines.add(new TasLine(text, new SourceLine(Location.of(NAME, lines.size() + 1), text)));
    }
    this.module = Assembler.assemble(lines, diagnostics).get(0);
  }

  ObjectModule module() {
    return module;
  }

  /** The frame as it lies in an image, which it must be part of. */
  Linked in(Image image) {
    Map<Cell, Integer> cells = new EnumMap<>(Cell.class);
    for (Cell cell : Cell.values()) {
      cells.put(cell, image.addressOf(module.entries().get(cell.label())));
    }
    int start = image.addressOf(module.entries().get(SERVICES.get(0).name()));
    return new Linked(start, start + STUB_SIZE * SERVICES.size(), cells);
  }

  /** The addresses of the stubs and of the cells. */
  record Linked(int start, int end, Map<Cell, Integer> cells) {
    /** For a program that does not use the frame. */
    static final Linked ABSENT = new Linked(0, 0, Map.of());

    boolean holds(int address) {
      return address >= start && address < end;
    }

    Optional<Service> serviceAt(int address) {
      return holds(address)
          ? Optional.of(SERVICES.get((address - start) / STUB_SIZE))
          : Optional.empty();
    }

    int addressOf(Cell cell) {
      return cells.get(cell);
    }

    /** If the processor has stopped in a stub, gives B and U the values that the caller had. */
    void unwind(Processor processor) {
      int address = (int) processor.get(Register.F);
      Optional<Service> service = serviceAt(address);
      if (service.isPresent() && (address - start) % STUB_SIZE > 0) {
        processor.set(Register.B, processor.memory().readHalf(addressOf(Cell.SAVED_B)));
      }
      if (service.isPresent() && !service.get().isCalledBySfb()) {
        processor.set(Register.U, processor.get(Register.U) - 1);
      }
    }
  }

  private static List<String> source() {
    List<String> lines = new ArrayList<>(List.of(NAME + ".= SEGM,"));
    String saved = Cell.SAVED_B.label();
    for (Service service : SERVICES) {
      String call = "SSR " + SSR_GROUP + " " + service.ordinal();
      String exit = service.isCalledBySfb() ? "MABI S 0" : "MU S 0";
      lines.add("EINGG (" + service + "),");
      lines.add(service + "= " + String.join(", ", "TBC " + saved, call, "TCB " + saved, exit));
    }
    for (Cell cell : Cell.values()) {
      lines.add("EINGG (" + cell.label() + "), " + cell.label() + "= " + cell.declaration + ",");
    }
    lines.add("ENDE,");
    return lines;
  }
}
