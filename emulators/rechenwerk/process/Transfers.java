package rechenwerk.process;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import rechenwerk.core.Meter;
import rechenwerk.periphery.DataFile;
import rechenwerk.periphery.Device;
import rechenwerk.periphery.Format;
import rechenwerk.periphery.Opening;
import rechenwerk.periphery.Periphery;
import rechenwerk.periphery.Position;
import rechenwerk.periphery.Transfer;
import rechenwerk.periphery.TransferFailure;
import rechenwerk.process.Mode.Kind;

/** Hands the instructions of 4-6 to the peripherals. */
final class Transfers {
  private final Periphery periphery;
  private final Memory memory;
  private final Meter meter;
  private final List<Device> devices;

  Transfers(Program program, Periphery periphery, Memory memory, Meter meter) {
    this.periphery = periphery;
    this.memory = memory;
    this.meter = meter;
    this.devices = program.devices();
  }

  void execute(Instruction order, Processor processor) {
    try {
      carryOut(order, processor);
    } catch (TransferFailure failure) {
      Signal signal =
          switch (failure.signal()) {
            case OVERFLOW -> Signal.OVERFLOW;
            case END_OF_FILE -> Signal.ENDFILE;
            case ERROR -> Signal.ERROR;
          };
      throw signal.because(failure.getMessage());
    }
  }

  private void carryOut(Instruction order, Processor processor) {
    Clauses clauses = processor.clauses();
    switch (order.opcode()) {
      case POS, ADV, UPON, RECORDS, UNITS -> clauses.note(order.opcode(), processor.fetch(order));
      case OPTION -> clauses.noteOption(((Detail.MoveOption) order.detail()).text());
      case ACCESS -> clauses.noteAccess((Detail.Access) order.detail());
      case TITLE ->
          clauses.noteTitle(
              Cells.text(memory.cells(), processor.address(order), order.mode().length()));
      case DATUM -> datum(order, processor);
      case DONE -> processor.frame().transfer().close();
      case CREATE -> periphery.create(file(order, processor), takeOpening(clauses));
      case OPEN -> periphery.open(file(order, processor), takeOpening(clauses));
      case CLOSE -> periphery.close(file(order, processor));
      case DELETE -> periphery.delete(file(order, processor));
      case RENEW -> file(order, processor).abandon();
      default -> {
        boolean filed = order.mode().is(Kind.FILE);
        processor.frame().begin(filed ? withFile(order, processor) : withDevice(order, processor));
        clauses.clear();
      }
    }
  }

  private Transfer withFile(Instruction order, Processor processor) {
    DataFile file = file(order, processor);
    Position position = position(processor.clauses());
    return switch (order.opcode()) {
      case PUT -> periphery.put(file, position, formats(order));
      case GET -> periphery.get(file, position, formats(order));
      case MOVEOUT -> periphery.moveTo(file, position);
      default -> periphery.moveFrom(file, position);
    };
  }

  private Transfer withDevice(Instruction order, Processor processor) {
    int first = (int) processor.fetch(order);
    Device device = devices.get(first);
    List<Device> endpoints = devices.subList(first, first + order.operand().cells());
    return switch (order.opcode()) {
      case PUT -> periphery.put(device, formats(order));
      case GET -> periphery.get(device, formats(order));
      case DRAW -> periphery.draw(device, formats(order));
      case SEE -> periphery.see(device, formats(order));
      case MOVEOUT -> periphery.moveTo(endpoints, processor.clauses().options());
      default -> periphery.moveFrom(endpoints, processor.clauses().options());
    };
  }

  private void datum(Instruction order, Processor processor) {
    Transfer transfer = processor.frame().transfer();
    Mode mode = order.mode();
    if (!order.operand().isPresent()) {
      ((Transfer.Output) transfer).write(processor.accumulator(mode));
      return;
    }
    int first = processor.address(order);
    meter.spend(order.operand().cells() / mode.size() - 1);
    for (int address = first; address < first + order.operand().cells(); address += mode.size()) {
      if (transfer instanceof Transfer.Output output) {
        output.write(Cells.read(mode, memory.cells(), address));
      } else if (transfer instanceof Transfer.Input input) {
        Cells.write(input.read(Cells.typeOf(mode)), memory.cells(), address);
      }
    }
  }

  private DataFile file(Instruction order, Processor processor) {
    return memory.file((int) processor.fetch(order));
  }

  private Opening takeOpening(Clauses clauses) {
    Detail.Access access = clauses.access();
    int units = (int) clauses.get(Opcode.UNITS).orElseThrow();
    OptionalLong records = clauses.get(Opcode.RECORDS);
    Opening opening =
        new Opening(
            clauses.title(),
            devices.get((int) clauses.get(Opcode.UPON).orElseThrow()),
            access.use(),
            records.isPresent() ? OptionalInt.of((int) records.getAsLong()) : OptionalInt.empty(),
            access.order(),
            access.unit().isPresent()
                ? new Opening.Basic(units, Cells.typeOf(access.unit().get()))
                : new Opening.Alpha(units));
    clauses.clear();
    return opening;
  }

  private static Position position(Clauses clauses) {
    OptionalLong absolute = clauses.get(Opcode.POS);
    OptionalLong relative = clauses.get(Opcode.ADV);
    if (absolute.isPresent()) {
      return new Position.Absolute((int) absolute.getAsLong());
    }
    return relative.isPresent()
        ? new Position.Relative((int) relative.getAsLong())
        : new Position.Next();
  }

  private static List<Format> formats(Instruction order) {
    return ((Detail.Formats) order.detail()).list();
  }
}
