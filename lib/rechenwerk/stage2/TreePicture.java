package rechenwerk.stage2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import rechenwerk.core.Svg;
import rechenwerk.core.Svg.Anchor;
import rechenwerk.core.Svg.Color;
import rechenwerk.core.Svg.Point;
import rechenwerk.stage2.TemplateTree.Node;

/**
 * Draws the template tree (2.3.1.1, figure 3) from left to right, a row for each template. Branches
 * stand in the order in which they are tried, and a run without a fork shares one box.
 */
final class TreePicture {
  private static final int MARGIN = 20;
  private static final int ROW = 34;
  private static final int GAP = 26;
  private static final int BOX_HEIGHT = 22;
  private static final int PADDING = 7;
  private static final int BASELINE = 4;

  private enum Kind {
    LITERAL(Color.INK),
    END(Color.BLUE),
    PLACEHOLDER(Color.RED);

    private final Color color;

    Kind(Color color) {
      this.color = color;
    }
  }

  /** A branch that leaves the drawing at {@code from}. An end belongs to the node that it ends. */
  private record Branch(Kind kind, Node node, Point from) {}

  private record Leaf(Macro macro, Point end) {}

  private final TemplateTree tree;
  private final Svg svg = new Svg();
  private final Deque<Branch> pending = new ArrayDeque<>();
  private final List<Leaf> leaves = new ArrayList<>();

  TreePicture(TemplateTree tree) {
    this.tree = tree;
  }

  String draw() {
    Point root = new Point(MARGIN, middleOfRow());
    schedule(tree.root(), root);
    while (!pending.isEmpty()) {
      draw(pending.pop());
    }
    svg.dot(root, 5, Color.INK);
    int width = drawLegend();
    return svg.document("The template tree", width, 2 * MARGIN + (leaves.size() - 1) * ROW);
  }

  private void draw(Branch branch) {
    Node last = branch.node();
    int first = branch.kind() == Kind.END ? tree.flags().sourceEnd() : last.character();
    StringBuilder label = new StringBuilder().appendCodePoint(first);
    while (branch.kind() == Kind.LITERAL && hasOnlyOneLiteral(last)) {
      last = last.firstLiteral();
      label.appendCodePoint(last.character());
    }
    Point end = drawBox(branch, visible(label.toString()));
    if (branch.kind() == Kind.END) {
      leaves.add(new Leaf(last.macro(), end));
    } else {
      schedule(last, end);
    }
  }

  private Point drawBox(Branch branch, String label) {
    int middle = middleOfRow();
    int fork = branch.from().left() + GAP / 2;
    int left = branch.from().left() + GAP;
    int width = Svg.codeWidth(label) + 2 * PADDING;
    Point bend = new Point(fork, branch.from().top());
    svg.line(
        List.of(branch.from(), bend, new Point(fork, middle), new Point(left, middle)),
        Color.GREY,
        1);
    Color color = branch.kind().color;
    svg.box(new Point(left, middle - BOX_HEIGHT / 2), width, BOX_HEIGHT, color);
    svg.code(new Point(left + width / 2, middle + BASELINE), Anchor.MIDDLE, color, label);
    return new Point(left + width, middle);
  }

  private void schedule(Node node, Point from) {
    List<Branch> branches = new ArrayList<>();
    for (Node literal = node.firstLiteral(); literal != null; literal = literal.nextLiteral()) {
      branches.add(new Branch(Kind.LITERAL, literal, from));
    }
    if (node.macro() != null) {
      branches.add(new Branch(Kind.END, node, from));
    }
    if (node.placeholder() != null) {
      branches.add(new Branch(Kind.PLACEHOLDER, node.placeholder(), from));
    }
    for (int index = branches.size() - 1; index >= 0; index--) {
      pending.push(branches.get(index));
    }
  }

  /** Names each row's template in a column on the right, and returns the picture's width. */
  private int drawLegend() {
    int column = leaves.stream().mapToInt(leaf -> leaf.end().left()).max().orElse(0) + GAP;
    int width = column;
    for (Leaf leaf : leaves) {
      String name =
          "(" + leaf.macro().number() + ") " + visible(leaf.macro().template().toString());
      int middle = leaf.end().top();
      svg.line(List.of(leaf.end(), new Point(column - PADDING, middle)), Color.RULE, 1);
      svg.code(new Point(column, middle + BASELINE), Anchor.START, Color.GREY, name);
      width = Math.max(width, column + Svg.codeWidth(name));
    }
    return width + MARGIN;
  }

  private int middleOfRow() {
    return MARGIN + leaves.size() * ROW;
  }

  private static boolean hasOnlyOneLiteral(Node node) {
    return node.firstLiteral() != null
        && node.firstLiteral().nextLiteral() == null
        && node.placeholder() == null
        && node.macro() == null;
  }

  private static String visible(String text) {
    return text.replace(' ', '␣').replace('\t', '⇥');
  }
}
