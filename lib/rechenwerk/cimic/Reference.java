package rechenwerk.cimic;

import java.util.List;

/** What an instruction names, as its line says it. */
sealed interface Reference {
  Reference NONE = new None();

  /** The line names nothing. */
  record None() implements Reference {}

  /** A constant, whose name may be empty. */
  record Constant(String name, Literal value) implements Reference {}

  /** So many elements of a space, from the one at the offset on. */
  record Place(Storage storage, String name, int offset, boolean indexed, int count)
      implements Reference {}

  /** The label of a jump or of ON. */
  record Target(String label) implements Reference {}

  /** A task or procedure. */
  record Callee(Unit.Kind kind, Storage storage, String name) implements Reference {
    private static final List<Storage> CLASSES =
        List.of(Storage.MODUL, Storage.GLOBAL, Storage.LOCAL);

    static Callee read(Words words, List<Unit.Kind> kinds) {
      return new Callee(words.oneOf(kinds), words.oneOf(CLASSES), words.name());
    }

    @Override
    public String toString() {
      return kind + " " + storage + " " + name + "()";
    }
  }
}
