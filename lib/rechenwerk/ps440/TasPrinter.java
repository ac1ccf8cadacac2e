package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import rechenwerk.core.SourceLine;
import rechenwerk.tas.TasLine;

/** Writes units as TAS, with each source line as a comment before its code. */
final class TasPrinter {
  private static final int LABEL_WIDTH = 10;
  private static final int MNEMONIC_WIDTH = 6;
  private static final int CONSTANTS_WIDTH = 56;

  private final List<SourceLine> source;
  private final FreshNames freshNames;
  private final List<TasLine> lines = new ArrayList<>();
  private final List<Label> waitingLabels = new ArrayList<>();
  private final Map<Unit.Zone, String> zoneNames = new EnumMap<>(Unit.Zone.class);

  private Position position;
  private int nextRow;

  /** Prepares to print the program that starts at a position of the source. */
  TasPrinter(List<SourceLine> source, FreshNames freshNames, Position start) {
    this.source = source;
    this.freshNames = freshNames;
    this.position = start;
    this.nextRow = start.row();
  }

  List<TasLine> print(List<Unit> units) {

    for (Unit unit : units) {
      if (unit instanceof Unit.Mark mark) {
        waitingLabels.add(mark.label());
      } else if (unit instanceof Unit.Operation operation) {
        List<String> operands = operation.operands().stream().map(TasSpelling::operand).toList();
        instruction(operation.position(), operation.opcode().name(), String.join(" ", operands));
      } else if (unit instanceof Unit.Jump jump) {
        String specification = jump.specification().map(text -> " " + text).orElse("");
        instruction(jump.position(), jump.opcode().name(), jump.target().name() + specification);
      } else {
        directive(unit);
      }
    }
    placeWaitingLabels();
    unit("", "ENDE", "");
    return lines;
  }

  private void directive(Unit unit) {
    if (unit instanceof Unit.Segment segment) {
      placeWaitingLabels();
      moveTo(segment.position());
      unit(naming(segment.label()), "SEGM", "");
    } else if (unit instanceof Unit.CodeZone zone) {
      unit(naming(zone.label()), "CZONE", "B");
      unit("", "ABLAGE", zone.label().name() + " (B0)");
    } else if (unit instanceof Unit.Insert insert) {
      placeWaitingLabels();
      insert(insert);
    } else if (unit instanceof Unit.Entry entry) {
      moveTo(entry.position());
      unit("", "EINGG", "(" + entry.label().name() + ")");
    } else if (unit instanceof Unit.External external) {
      moveTo(external.position());
      unit("", "EXTERN", external.module() + " (" + external.label().name() + ")");
    } else if (unit instanceof Unit.Cells cells) {
      moveTo(cells.position());
      String count = cells.count() > 1 ? "(" + cells.count() + ")" : "";
      unit("", "INDEX", "(" + scoped(cells.label()) + count + ")");
    } else {
      storage((Unit.Storage) unit);
    }
  }

  /** An object of more than one half word starts at an even address. */
  private void storage(Unit.Storage storage) {
    moveTo(storage.position());
    boolean redirected = storage.zone() == Unit.Zone.DK || storage.sequence().isPresent();
    List<String> standardZones = redirected ? redirect(storage) : List.of();
    String zone = redirected || storage.zone() == Unit.Zone.K ? "K" : storage.zone().name();
    String even = Datum.halfWords(storage.data()) + storage.emptyHalfWords() == 1 ? "" : "G";
    String label = naming(storage.label());
    if (storage.sequence().isPresent()) {
      unit(label, "ASP", "0/" + zone + "G");
      insert(storage.sequence().get());
    } else if (!storage.data().isEmpty()) {
      constants(label, TasSpelling.constants(storage.data()), zone.replace("K", ""), even);
    }
    if (storage.emptyHalfWords() > 0) {
      boolean first = storage.data().isEmpty() && storage.sequence().isEmpty();
      String letters = zone.replace("V", "") + (first ? even : "");
      String count = Long.toString(storage.emptyHalfWords());
      unit(first ? label : "", "ASP", new TasSpelling.Constant(count, letters).with(""));
    }
    for (String standard : standardZones) {
      unit("", "AEND", "(" + standard + ")");
    }
  }

  /**
   * Sends what follows to a zone of the compiler's. TAS has no letter for the zone DK, and a TAS
   * sequence may carry any letter or none (II 3.5 c).
   */
  private List<String> redirect(Unit.Storage storage) {
    Unit.Zone zone = storage.zone();
    if (!zoneNames.containsKey(zone)) {
      zoneNames.put(zone, freshNames.next());
      boolean far = zone == Unit.Zone.D || zone == Unit.Zone.DK;
      boolean constant = zone == Unit.Zone.K || zone == Unit.Zone.DK;
      unit(zoneNames.get(zone) + ".=", far ? "DZONE" : "CZONE", constant ? "K" : "V");
    }
    List<String> standardZones =
        storage.sequence().isPresent() ? List.of("K0", "V0", "D0") : List.of("K0");
    for (String standard : standardZones) {
      unit("", "ABLAGE", zoneNames.get(zone) + " (" + standard + ")");
    }
    return standardZones;
  }

  private void constants(String label, List<TasSpelling.Constant> all, String zone, String even) {
    String lead = label;
    StringBuilder row = new StringBuilder();
    for (int index = 0; index < all.size(); index++) {
      TasSpelling.Constant constant = all.get(index);
      boolean half = constant.specification().matches(".*[AH]");
      row.append(constant.with(zone + (index == 0 && half ? even : ""))).append(", ");
      if (row.length() > CONSTANTS_WIDTH || index + 1 == all.size()) {
        line(padded(lead, LABEL_WIDTH) + row.toString().strip());
        lead = "";
        row.setLength(0);
      }
    }
  }

  /** The lines of an insert keep their own places, for the assembler's messages. */
  private void insert(Unit.Insert insert) {
    moveTo(insert.position());
    String[] texts =
        insert.text().strip().isEmpty() ? new String[0] : (insert.text() + ",").split("\n");
    for (int index = 0; index < texts.length; index++) {
      SourceLine origin = source.get(insert.position().row() + index);
      lines.add(new TasLine((index == 0 ? " ".repeat(LABEL_WIDTH) : "") + texts[index], origin));
    }
    nextRow = Math.max(nextRow, insert.position().row() + texts.length);
  }

  private void instruction(Position at, String mnemonic, String operands) {
    moveTo(at);
    while (waitingLabels.size() > 1) {
      line(naming(waitingLabels.remove(0)));
    }
    unit(waitingLabels.isEmpty() ? "" : naming(waitingLabels.remove(0)), mnemonic, operands);
  }

  private void placeWaitingLabels() {
    if (!waitingLabels.isEmpty()) {
      instruction(position, "ASP", "0/B");
    }
  }

  /** Shows the source up to a position. Two hyphens would end the comment. */
  private void moveTo(Position next) {
    position = next;
    for (; nextRow <= next.row(); nextRow++) {
      SourceLine shown = source.get(nextRow);
      if (!shown.text().isBlank()) {
        String text = shown.text().strip().replaceAll("-(?=-)", "- ");
        lines.add(new TasLine("-- " + (nextRow + 1) + ": " + text + " --", shown));
      }
    }
  }

  private void unit(String label, String mnemonic, String operands) {
    String text = operands.isEmpty() ? mnemonic : padded(mnemonic, MNEMONIC_WIDTH) + operands;
    line(padded(label, LABEL_WIDTH) + text + ",");
  }

  private void line(String text) {
    lines.add(new TasLine(text, position.line()));
  }

  private String naming(Label label) {
    return scoped(label) + "=";
  }

  private String scoped(Label label) {
    return label.name() + (label.isGlobal() ? "." : "");
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
