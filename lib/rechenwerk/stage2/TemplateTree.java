package rechenwerk.stage2;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Meter;

/** All templates, merged where they begin alike (2.3.1.1, figure 3). */
final class TemplateTree {
  private static final int NODE_BYTES = 32;

  /** A node, with the character of the branch that leads to it. */
  static final class Node {
    private final int character;
    private Node firstLiteral;
    private Node nextLiteral;
    private Node placeholder;
    private Macro macro;
    private long onward;

    private Node(int character) {
      this.character = character;
    }

    int character() {
      return character;
    }

    /** The first of the branches for fixed characters, in order of definition, or null. */
    Node firstLiteral() {
      return firstLiteral;
    }

    /** The next such branch of the same parent, or null. */
    Node nextLiteral() {
      return nextLiteral;
    }

    /** The branch for a parameter, or null. */
    Node placeholder() {
      return placeholder;
    }

    /** The macro whose template ends here, or null. */
    Macro macro() {
      return macro;
    }

    /** A {@link Text#filterOf filter} for the characters with which a match might go on. */
    long onward() {
      return onward;
    }
  }

  private final Node root = new Node(Text.NOTHING);
  private final Flags flags;
  private final Meter meter;
  private final Storage storage;
  private final List<Macro> macros = new ArrayList<>();
  private int height;

  TemplateTree(Flags flags, Meter meter, Storage storage) {
    this.flags = flags;
    this.meter = meter;
    this.storage = storage;
  }

  Node root() {
    return root;
  }

  Flags flags() {
    return flags;
  }

  List<Macro> macros() {
    return macros;
  }

  /** The length of the longest template. */
  int height() {
    return height;
  }

  /** Adds a macro. Of two equal templates the first wins. */
  void add(Macro macro) {
    Text template = macro.template();
    Node node = root;
    for (int index = 0; index < template.length(); index++) {
      int character = template.at(index);
      node = character == flags.placeholder() ? placeholderOf(node) : literalOf(node, character);
    }
    if (node.macro == null) {
      node.macro = macro;
      macros.add(macro);
    }
    height = Math.max(height, template.length());
  }

  private Node placeholderOf(Node parent) {
    meter.spend(1);
    parent.onward = Text.ANY_CHARACTER;
    if (parent.placeholder == null) {
      parent.placeholder = newNode(flags.placeholder());
    }
    return parent.placeholder;
  }

  private Node literalOf(Node parent, int character) {
    meter.spend(1);
    parent.onward |= Text.filterOf(character);
    if (parent.firstLiteral == null) {
      parent.firstLiteral = newNode(character);
    }
    Node branch = parent.firstLiteral;
    while (branch.character != character) {
      meter.spend(1);
      if (branch.nextLiteral == null) {
        branch.nextLiteral = newNode(character);
      }
      branch = branch.nextLiteral;
    }
    return branch;
  }

  private Node newNode(int character) {
    storage.take(NODE_BYTES);
    return new Node(character);
  }
}
