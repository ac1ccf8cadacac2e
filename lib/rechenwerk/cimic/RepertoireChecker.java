package rechenwerk.cimic;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Limits;
import rechenwerk.core.SourceLine;
import rechenwerk.periphery.Format;
import rechenwerk.periphery.Names;
import rechenwerk.process.Detail;
import rechenwerk.process.Instruction;
import rechenwerk.process.Mode;
import rechenwerk.process.Opcode;
import rechenwerk.process.Program;

/** Finds what a linked program needs beyond a {@link Repertoire}: one lack for a source line. */
final class RepertoireChecker {
  private static final String ELSEWHERE = "; do without, or use --target cimic";
  private static final int TENTHS = 10;

  private final Repertoire repertoire;
  private final Map<SourceLine, String> lacks = new LinkedHashMap<>();
  private final Set<String> printers = new HashSet<>();

  private RepertoireChecker(Repertoire repertoire) {
    this.repertoire = repertoire;
  }

  static List<Diagnostic> check(ModuleParser parsed, Program program, Repertoire repertoire) {
    RepertoireChecker checker = new RepertoireChecker(repertoire);
    parsed.modules().forEach(module -> module.spaces().forEach(checker::space));
    parsed.units().forEach(unit -> unit.scope().spaces().forEach(checker::space));
    program.code().forEach(checker::instruction);
    parsed.units().forEach(unit -> unit.orders().forEach(checker::order));
    parsed.units().stream()
        .filter(unit -> unit.isTask() && !unit.isExternal())
        .skip(1)
        .forEach(task -> checker.lack(task.line().origin(), "no tasking, and runs only one task"));
    return checker.lacks.entrySet().stream()
        .map(each -> checker.diagnostic(each.getKey(), each.getValue()))
        .sorted(
            Comparator.comparing((Diagnostic each) -> each.location().file())
                .thenComparing(each -> each.location().line()))
        .toList();
  }

  private Diagnostic diagnostic(SourceLine line, String lack) {
    return new CimicLine(line.text(), line)
        .error(repertoire.machine() + " has " + lack + ELSEWHERE);
  }

  private void space(Space space) {
    // The compiler gathers constants at the head of the module, but the line that uses one counts.
    if (space.storage() == Storage.CONST) {
      return;
    }
    SourceLine line = space.line().origin();
    mode(line, space.mode());
    if (space.cells() > repertoire.largestInt()) {
      lack(line, "no room for an array of " + Limits.format(space.count()) + " such elements");
    }
    space.values().forEach(stretch -> value(line, space.mode(), stretch.value()));
  }

  private void instruction(Instruction instruction) {
    SourceLine line = instruction.origin();
    if (!repertoire.opcodes().contains(instruction.opcode())) {
      lack(line, "no " + nameOf(instruction.opcode()));
    }
    mode(line, instruction.mode());
    if (instruction.held().is(Mode.Kind.BIT)) {
      mode(line, instruction.held());
    }
    if (instruction.detail() instanceof Detail.Formats formats) {
      formats.list().forEach(format -> format(line, format));
    }
  }

  private void order(Order order) {
    SourceLine line = order.line().origin();
    if (order.reference() instanceof Reference.Constant constant) {
      value(line, order.mode(), constant.value());
    } else if (order.opcode() == Opcode.PUT && order.reference() instanceof Reference.Place place) {
      String printer = Names.significant(place.name()) + "(" + place.offset() + ")";
      if (place.indexed() || !printers.isEmpty() && !printers.contains(printer)) {
        lack(line, "only one printer");
      } else {
        printers.add(printer);
      }
    }
  }

  private void mode(SourceLine line, Mode mode) {
    switch (mode.kind()) {
      case NOTHING, OUTCOME, ADDR, DEVICE -> {}
      default -> {
        if (!repertoire.kinds().contains(mode.kind())) {
          lack(line, "no " + nameOf(mode.kind()));
        } else if (mode.is(Mode.Kind.BIT) && mode.length() > repertoire.wordBits()) {
          lack(line, "bit strings of up to " + repertoire.wordBits() + " bits, not " + mode);
        }
      }
    }
  }

  private void value(SourceLine line, Mode mode, Literal value) {
    for (long cell : value.cells()) {
      if (mode.is(Mode.Kind.INT)) {
        number(line, cell);
      } else if (mode.is(Mode.Kind.CHAR) && (cell < ' ' || cell > '~')) {
        lack(line, "only the printable characters of ASCII, not the code " + cell);
      } else if (mode.is(Mode.Kind.REAL)) {
        real(line, Double.longBitsToDouble(cell));
      } else if (mode.is(Mode.Kind.CLO) || mode.is(Mode.Kind.DUR)) {
        time(line, mode.is(Mode.Kind.CLO) ? cell * TENTHS : cell);
      }
    }
  }

  private void real(SourceLine line, double number) {
    if (Math.abs(number) > repertoire.largestReal()) {
      lack(line, "FLOAT numbers only up to " + repertoire.largestReal());
    } else if (number != 0 && Math.abs(number) < repertoire.smallestReal()) {
      lack(line, "no FLOAT numbers between 0 and " + repertoire.smallestReal());
    }
  }

  private void time(SourceLine line, long tenths) {
    boolean fitsInt = tenths % TENTHS == 0 && Math.abs(tenths / TENTHS) <= repertoire.largestInt();
    if (repertoire.shortTimes() && !fitsInt) {
      lack(line, "times only in whole seconds, up to " + Limits.format(repertoire.largestInt()));
    }
  }

  private void number(SourceLine line, long number) {
    long largest = repertoire.largestInt();
    if (number > largest || number < ~largest) {
      lack(line, "whole numbers from " + ~largest + " to " + largest + ", not " + number);
    }
  }

  private void format(SourceLine line, Format format) {
    if (format instanceof Format.Repeated several) {
      number(line, several.count());
      format(line, several.element());
    } else if (format instanceof Format.Group group) {
      group.elements().forEach(element -> format(line, element));
    } else if (format instanceof Format.Data data && repertoire.formats().contains(data.code())) {
      number(line, Math.max(data.width(), data.decimals()));
    } else if (format != Format.Control.X && format != Format.Control.SKIP) {
      lack(line, "no format " + format);
    }
  }

  private void lack(SourceLine line, String lack) {
    lacks.putIfAbsent(line, lack);
  }

  /** In PEARL's words, since that is what the author of the line wrote. */
  private static String nameOf(Mode.Kind kind) {
    return switch (kind) {
      case REAL -> "FLOAT";
      case CLO -> "CLOCK";
      case DUR -> "DURATION";
      case SEMA -> "semaphores";
      case ITRP -> "interrupts";
      case FILE -> "files";
      default -> kind.name();
    };
  }

  private static String nameOf(Opcode opcode) {
    return switch (opcode) {
      case AT, WHEN, AFTER, ALL, UNTIL, DURING, ACTIVATE, CONTINUE, RESUME -> "tasking";
      case SUSPEND, TERMINATE, PREVENT, REQUEST, RELEASE, ENABLE, DISABLE, TRIGGER -> "tasking";
      case POS, ADV, TITLE, UPON, RECORDS, UNITS, ACCESS, CREATE, OPEN, CLOSE, DELETE -> "files";
      case OPTION, MOVEIN, MOVEOUT -> "MOVE";
      case EXPE -> "standard procedure EXP";
      default -> opcode.name();
    };
  }
}
