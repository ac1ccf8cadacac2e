package rechenwerk.process;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** What a task's clauses have said since the last instruction that takes them. */
final class Clauses {
  private final Map<Opcode, Long> cells = new EnumMap<>(Opcode.class);
  private final List<String> options = new ArrayList<>();
  private Optional<String> title = Optional.empty();
  private Detail.Access access;
  private boolean empty = true;

  void note(Opcode clause, long cell) {
    cells.put(clause, cell);
    empty = false;
  }

  void noteOption(String option) {
    options.add(option);
    empty = false;
  }

  void noteTitle(String text) {
    title = Optional.of(text);
    empty = false;
  }

  void noteAccess(Detail.Access words) {
    access = words;
  }

  boolean isEmpty() {
    return empty;
  }

  OptionalLong get(Opcode clause) {
    return cells.containsKey(clause) ? OptionalLong.of(cells.get(clause)) : OptionalLong.empty();
  }

  List<String> options() {
    return List.copyOf(options);
  }

  Optional<String> title() {
    return title;
  }

  /** The linker has checked that every CREATE and OPEN has this clause. */
  Detail.Access access() {
    return access;
  }

  void clear() {
    if (!empty) {
      cells.clear();
      options.clear();
      title = Optional.empty();
      empty = true;
    }
  }
}
