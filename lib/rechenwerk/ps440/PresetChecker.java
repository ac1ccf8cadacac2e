package rechenwerk.ps440;

import java.util.List;
import java.util.Optional;

/** Fits a static preset to its object (I 5.2.2, II 4.3.2). */
final class PresetChecker {
  private final Checker checker;

  PresetChecker(Checker checker) {
    this.checker = checker;
  }

  Unit storage(Declaration.Variable variable, Attributes head, Position origin, Label label) {
    // Part of an element would let a store reach into the next object.
    int element = head.kind().size().halfWords();
    long length = (head.halfWords() + element - 1L) / element * element;
    boolean constant = variable.isConstant();
    Unit.Zone zone = Unit.Zone.of(constant, head.data());
    if (variable.preset().isEmpty()) {
      return new Unit.Storage(origin, label, zone, List.of(), Optional.empty(), length);
    }
    if (variable.preset().get() instanceof Declaration.TasPreset preset) {
      // The length of the sequence is unknown, so a variable gets all its room once more.
      Unit.Insert sequence = Inserts.unit(preset.insert(), checker);
      return new Unit.Storage(
          origin, label, zone, List.of(), Optional.of(sequence), constant ? 0 : length);
    }
    ConstantList list = ((Declaration.ListPreset) variable.preset().get()).list();
    List<Datum> data = checker.lists.data(list, head.kind().size());
    long filled = Datum.halfWords(data);
    checkLength(list.position(), filled, head.halfWords(), constant);
    return new Unit.Storage(
        origin, label, zone, data, Optional.empty(), Math.max(0, length - filled));
  }

  private void checkLength(Position position, long filled, long length, boolean constant) {
    String lengths = "the list has " + filled + " half words, and the object " + length;
    if (filled > length && !constant) {
      throw new Rejection(position, lengths + " (I 5.2.2)");
    }
    if (filled != length) {
      checker.warning(position, lengths + (constant ? " (II 4.3.2.2)" : " (II 4.3.2.1)"));
    }
  }
}
