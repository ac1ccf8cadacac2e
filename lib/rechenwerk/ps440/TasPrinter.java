package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes units as TAS. A label waits for the next instruction, past any declarations. */
final class TasPrinter {
  private final TasText text;
  private final StoragePrinter storagePrinter;
  private final List<Label> waitingLabels = new ArrayList<>();
  private Optional<Label> codeZone = Optional.empty();

  TasPrinter(TasText text, FreshNames freshNames) {
    this.text = text;
    this.storagePrinter = new StoragePrinter(text, freshNames);
  }

  void print(List<Unit> units) {
    for (Unit unit : units) {
      if (unit instanceof Unit.Mark mark) {
        waitingLabels.add(mark.label());
      } else if (unit instanceof Unit.Operation operation) {
        List<String> operands = operation.operands().stream().map(TasSpelling::operand).toList();
        text.moveTo(operation.position());
        labelled(operation.opcode().name(), String.join(" ", operands));
      } else if (unit instanceof Unit.Jump jump) {
        String specification = jump.specification().map(letters -> " " + letters).orElse("");
        text.moveTo(jump.position());
        labelled(jump.opcode().name(), jump.target().name() + specification);
      } else {
        directive(unit);
      }
    }
    placeWaitingLabels();
    text.unit("", "ENDE", "");
  }

  private void directive(Unit unit) {
    if (unit instanceof Unit.Segment segment) {
      placeWaitingLabels();
      text.moveTo(segment.position());
      text.unit(TasText.naming(segment.label()), "SEGM", "");
    } else if (unit instanceof Unit.CodeZone zone) {
      codeZone = Optional.of(zone.label());
      text.unit(TasText.naming(zone.label()), "CZONE", "B");
      enterCodeZone();
    } else if (unit instanceof Unit.Insert insert) {
      placeWaitingLabels();
      text.insert(insert);
    } else if (unit instanceof Unit.Entry entry) {
      text.moveTo(entry.position());
      text.unit("", "EINGG", "(" + entry.label().name() + ")");
    } else if (unit instanceof Unit.External external) {
      text.moveTo(external.position());
      text.unit("", "EXTERN", external.module() + " (" + external.label().name() + ")");
    } else if (unit instanceof Unit.Cells cells) {
      String count = cells.count() > 1 ? "(" + cells.count() + ")" : "";
      text.moveTo(cells.position());
      text.unit("", "INDEX", "(" + TasText.scoped(cells.label()) + count + ")");
    } else if (unit instanceof Unit.Storage storage) {
      storagePrinter.print(storage);
      // A TAS sequence has taken over the instructions' zone as well.
      storage.sequence().ifPresent(sequence -> enterCodeZone());
    }
  }

  private void enterCodeZone() {
    codeZone.ifPresent(zone -> text.unit("", "ABLAGE", zone.name() + " (B0)"));
  }

  private void labelled(String mnemonic, String operands) {
    String last = "";
    for (Label label : waitingLabels) {
      if (!last.isEmpty()) {
        text.line(last, "");
      }
      last = TasText.naming(label);
    }
    waitingLabels.clear();
    text.unit(last, mnemonic, operands);
  }

  private void placeWaitingLabels() {
    if (!waitingLabels.isEmpty()) {
      labelled("ASP", "0/B");
    }
  }
}
