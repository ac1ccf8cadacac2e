package rechenwerk.ps440;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The keywords that INSTRUCT and MACRO have added, as far as they are in scope (I 3.2.2). */
final class NewKeywords {
  private sealed interface Meaning {}

  private record OfInstruction(Declaration.Instruction instruction) implements Meaning {}

  private record OfMacro(Macro macro) implements Meaning {}

  /** A macro's further keyword, which only separates parameters. */
  private record Secondary() implements Meaning {}

  /** No keyword. Entered for a segment, it hides a global one. */
  private record PlainName() implements Meaning {}

  private final Map<String, Meaning> globals = new HashMap<>();
  private Map<String, Meaning> locals = new HashMap<>();

  void beginSegment() {
    locals = new HashMap<>();
  }

  void add(Declaration.Instruction instruction) {
    scope(instruction.global()).put(instruction.name().name(), new OfInstruction(instruction));
  }

  void add(Macro macro, boolean global) {
    for (Macro.Element element : macro.pattern()) {
      if (element instanceof Macro.Delimiter delimiter && !contains(delimiter.token())) {
        scope(global).put(delimiter.token().text(), new Secondary());
      }
    }
    scope(global).put(macro.keyword(), new OfMacro(macro));
  }

  /** Lets a segment declare the name of a global keyword for itself. False if it is its own. */
  boolean hide(String name) {
    return !globals.containsKey(name) && !locals.containsKey(name)
        || locals.computeIfAbsent(name, key -> new PlainName()) instanceof PlainName;
  }

  boolean contains(Token token) {
    return !(meaning(token) instanceof PlainName);
  }

  Optional<Declaration.Instruction> instruction(Token token) {
    return meaning(token) instanceof OfInstruction found
        ? Optional.of(found.instruction())
        : Optional.empty();
  }

  Optional<Macro> macro(Token token) {
    return meaning(token) instanceof OfMacro found ? Optional.of(found.macro()) : Optional.empty();
  }

  private Meaning meaning(Token token) {
    if (!token.isWord()) {
      return new PlainName();
    }
    return locals.getOrDefault(token.text(), globals.getOrDefault(token.text(), new PlainName()));
  }

  private Map<String, Meaning> scope(boolean global) {
    return global ? globals : locals;
  }
}
