package rechenwerk.ps440;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.core.Abort;
import rechenwerk.tr440.Word;
import rechenwerk.tr440.Zentralcode;

/** Lays out constant lists (I 3.3, II 4.3.2.3). */
final class ListChecker {
  private final Checker checker;

  /** The half words of all lists so far. */
  private long total;

  /** A list as far as it has been laid out. */
  private final class Layout {
    private final List<Datum> data = new ArrayList<>();
    private long halfWords;
    private boolean endsInOpenText;

    void add(List<Datum> more, Size size, Position position) {
      if (size != Size.SHORT && halfWords % 2 != 0) {
        throw new Rejection(
            position,
            "this "
                + size
                + " element would start at an odd address; the SHORT ones before it"
                + " must come in pairs (I 3.3)");
      }
      data.addAll(more);
      halfWords += Datum.halfWords(more);
      total += withInnerLists(more);
      if (total > Address.LARGEST) {
        String message = "the program's constant lists are longer than all of memory";
        throw new Abort(position.line().error(position.column(), message));
      }
    }
  }

  ListChecker(Checker checker) {
    this.checker = checker;
  }

  /** The data of a list whose elements have this size unless they say otherwise. */
  List<Datum> data(ConstantList list, Size size) {
    Layout layout = new Layout();
    lay(list, size, layout);
    return layout.data;
  }

  /** The data of a list after REF. */
  List<Datum> anonymous(ConstantList list) {
    Layout layout = new Layout();
    lay(list, Size.FULL, layout);
    if (layout.data.isEmpty()) {
      throw new Rejection(list.position(), "an empty list has no address");
    }
    // A text also ends at a word of another type (appendix 1, 3.2): let that not be left to chance.
    if (layout.endsInOpenText) {
      layout.data.add(new Datum.Whole(Word.fixed(0)));
    }
    return layout.data;
  }

  /** A list within a list is written out at each of its repetitions. */
  private static long withInnerLists(List<Datum> data) {
    long halfWords = Datum.halfWords(data);
    for (Datum datum : data) {
      halfWords += datum instanceof Datum.ListPointer inner ? withInnerLists(inner.list()) : 0;
    }
    return halfWords;
  }

  private void lay(ConstantList list, Size size, Layout layout) {
    if (list instanceof ConstantList.Single single) {
      constant(single.constant(), single.negative(), size, layout);
    } else if (list instanceof ConstantList.Reference reference) {
      checker.expansions.visiting(reference.target(), actual -> element(actual, size, layout));
    } else {
      group((ConstantList.Group) list, size, layout);
    }
  }

  private void group(ConstantList.Group group, Size outer, Layout layout) {
    int repetitions = group.repetitions().map(count -> count.valueIn(checker.expansions)).orElse(1);
    if (repetitions == 0) {
      return;
    }
    int first = layout.data.size();
    for (ConstantList member : group.members()) {
      lay(member, group.size().orElse(outer), layout);
    }
    if (repetitions == 1 || first == layout.data.size()) {
      return;
    }
    List<Datum> once = List.copyOf(layout.data.subList(first, layout.data.size()));
    boolean hasWords = once.stream().anyMatch(datum -> datum instanceof Datum.Whole);
    if (hasWords && Datum.halfWords(once) % 2 != 0) {
      throw new Rejection(
          group.position(), "repeated, the words of this list would lie at odd addresses (I 3.3)");
    }
    for (int round = 1; round < repetitions; round++) {
      layout.add(once, Size.SHORT, group.position());
    }
  }

  private void element(Expression element, Size size, Layout layout) {
    boolean negative =
        element instanceof Expression.Unary sign && sign.operator() == UnaryOperator.MINUS;
    Expression plain = negative ? ((Expression.Unary) element).operand() : element;
    if (plain instanceof Expression.Constant constant) {
      constant(constant, negative, size, layout);
      return;
    }
    // The address stands in the last half word (I 3.3).
    List<Datum> data = new ArrayList<>();
    while (data.size() + 1 < size.halfWords()) {
      data.add(new Datum.Half(Word.FIXED, 0));
    }
    data.add(pointer(element));
    layout.add(data, size, element.position());
    layout.endsInOpenText = false;
  }

  private Datum pointer(Expression element) {
    if (element instanceof Expression.ListReference inner) {
      return new Datum.ListPointer(anonymous(inner.list()));
    }
    Expression target = element instanceof Expression.Reference ref ? ref.target() : element;
    String complaint =
        "the address in a constant must not change: no VAL, and only numbers as indices (I 3.2.7)";
    return checker
        .places
        .addressOf(target)
        .asPointer()
        .orElseThrow(() -> new Rejection(target.position(), complaint));
  }

  private static void constant(
      Expression.Constant constant, boolean negative, Size outer, Layout layout) {
    Size size = constant.size().orElse(outer);
    List<Datum> data = Encodings.encode(constant.literal(), size, constant.position());
    if (negative && constant.literal() instanceof Literal.Text) {
      throw new Rejection(constant.position(), "a string has no sign");
    }
    if (negative) {
      data = Encodings.dataOf(Encodings.negated(Encodings.firstOf(data, size)));
    }
    layout.add(data, size, constant.position());
    layout.endsInOpenText =
        constant.literal() instanceof Literal.Text text
            && !text.octads().contains(Zentralcode.END_OF_TEXT);
  }
}
