package rechenwerk.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rechenwerk.codegen.Names.Datum;
import rechenwerk.codegen.Names.Procedure;
import rechenwerk.codegen.Sort.Kind;

/**
 * Makes expressions that cannot fail. A number is made for a given largest amount, which its
 * operands share out, so no value leaves 16 bits and no index its bounds.
 */
final class RandomValues {
  static final int LARGEST = Short.MAX_VALUE;

  private static final String CHARACTERS = "ABCXYZabz019 +-*/.,:;=<>()$!?#_\"%&@[]~";

  private final Dice dice;
  private final Names names;

  RandomValues(Dice dice, Names names) {
    this.dice = dice;
    this.names = names;
  }

  String of(Sort sort, int depth) {
    if (depth == 0 || sort.size() == 0) {
      return leaf(sort);
    }
    Optional<String> named = dice.oneIn(4) ? named(sort, depth - 1) : Optional.empty();
    return named.orElseGet(
        () ->
            switch (sort.kind()) {
              case FIXED -> "(" + number(sort.size(), depth - 1) + ")";
              case BIT -> "(" + bits(sort.size(), depth - 1) + ")";
              case CHAR -> "(" + characters(sort.size(), depth - 1) + ")";
            });
  }

  String constant(Sort sort) {
    int size = sort.size();
    return switch (sort.kind()) {
      case FIXED -> "" + (dice.oneIn(5) ? size * dice.between(-1, 1) : dice.between(-size, size));
      case BIT -> "'" + dice.several(size, "", () -> dice.word("0 1")) + "'B1";
      case CHAR -> "'" + dice.several(size, "", this::character) + "'";
    };
  }

  /** The datum itself, or one of its elements. */
  String element(Datum datum, int depth) {
    List<String> indices = datum.bounds().stream().map(bound -> upTo(bound, depth)).toList();
    return datum.name() + bracketed(indices);
  }

  /** A number from 1 to the last. */
  String upTo(int last, int depth) {
    if (last == 1 || dice.oneIn(3)) {
      return "" + dice.between(1, last);
    }
    return "(ABS(" + of(Sort.fixed(last - 1), depth) + ")+1)";
  }

  /** The actual parameters for a procedure, unless no datum in sight suits one of them. */
  Optional<List<String>> arguments(List<Datum> parameters, int depth) {
    List<String> arguments = new ArrayList<>();
    parameters.forEach(parameter -> argument(parameter, depth).ifPresent(arguments::add));
    return Optional.of(arguments).filter(all -> all.size() == parameters.size());
  }

  Optional<String> call(Procedure procedure, int depth) {
    return arguments(procedure.parameters(), depth).map(all -> procedure.name() + bracketed(all));
  }

  static String bracketed(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
  }

  private Optional<String> argument(Datum parameter, int depth) {
    boolean array = !parameter.bounds().isEmpty();
    if (!array && !parameter.variable()) {
      return Optional.of(of(parameter.sort(), depth));
    }
    List<Datum> suitable =
        names.data(
            datum ->
                datum.variable()
                    && datum.sort().equals(parameter.sort())
                    && (!array || datum.bounds().equals(parameter.bounds())));
    return dice.pickAny(suitable).map(datum -> array ? datum.name() : element(datum, depth));
  }

  private String leaf(Sort sort) {
    List<Datum> scalars =
        names.data(datum -> datum.bounds().isEmpty() && suits(datum.sort(), sort));
    if (scalars.isEmpty() || sort.size() == 0 || dice.oneIn(4)) {
      String constant = constant(sort);
      return constant.startsWith("-") ? "(" + constant + ")" : constant;
    }
    Datum datum = dice.pick(scalars);
    if (datum.sort().size() > sort.size() && dice.oneIn(2)) {
      return "(%s-%1$s/%d*%2$d)".formatted(datum.name(), sort.size() + 1);
    }
    return scaled(datum.name(), datum.sort(), sort);
  }

  /** An element of an array, or the call of a function. */
  private Optional<String> named(Sort sort, int depth) {
    List<Procedure> functions =
        names.procedures().stream()
            .filter(each -> each.result().filter(result -> suits(result, sort)).isPresent())
            .toList();
    if (!functions.isEmpty() && dice.oneIn(2)) {
      Procedure function = dice.pick(functions);
      return call(function, depth).map(call -> scaled(call, function.result().get(), sort));
    }
    return dice.pickAny(names.data(each -> !each.bounds().isEmpty() && suits(each.sort(), sort)))
        .map(array -> scaled(element(array, depth), array.sort(), sort));
  }

  private static boolean suits(Sort found, Sort wanted) {
    return found.equals(wanted) || found.kind() == Kind.FIXED && wanted.kind() == Kind.FIXED;
  }

  private static String scaled(String value, Sort found, Sort wanted) {
    int divisor = found.size() / (wanted.size() + 1) + 1;
    return divisor == 1 ? value : "(" + value + "/" + divisor + ")";
  }

  private String number(int largest, int depth) {
    int part = dice.between(1, largest);
    int factor = dice.between(1, (int) Math.sqrt(largest));
    return switch (dice.between(0, 7)) {
      case 0, 1 -> fixed(part, depth) + "+" + fixed(largest - part, depth);
      case 2 -> fixed(part, depth) + "-" + fixed(largest - part, depth);
      case 3 -> fixed(factor, depth) + "*" + fixed(largest / factor, depth);
      case 4 -> fixed(largest, depth) + "/(" + dice.word("+ -") + upTo(factor, depth) + ")";
      case 5 -> "-" + fixed(largest, depth);
      case 6 -> power(largest, depth);
      default -> fixed(largest / factor, depth) + "*" + fixed(factor, depth);
    };
  }

  private String power(int largest, int depth) {
    int exponent = dice.between(1, 5);
    int base = (int) Math.pow(largest, 1.0 / exponent);
    if (dice.oneIn(3)) {
      return "(" + dice.word("+ -") + upTo(base, depth) + ")**" + fixed(exponent, depth);
    }
    return fixed(base, depth) + "**(" + upTo(exponent + 1, depth) + "-1)";
  }

  private String fixed(int largest, int depth) {
    return of(Sort.fixed(largest), depth);
  }

  private String bits(int length, int depth) {
    Sort sort = Sort.bits(length);
    return switch (dice.between(0, length == 1 ? 12 : 5)) {
      case 0 -> "NOT " + of(sort, depth);
      case 1, 2, 3 -> of(sort, depth) + " " + dice.word("AND OR EXOR") + " " + of(sort, depth);
      case 4 -> of(sort, depth) + " SHIFT " + fixed(dice.oneIn(5) ? 20 : length / 2, depth);
      default -> length == 1 ? truth(depth) : joined(sort, depth);
    };
  }

  private String truth(int depth) {
    Sort sort = dice.pick(names.data()).sort();
    if (sort.kind() == Kind.BIT && !dice.oneIn(3)) {
      return upTo(sort.size(), depth) + " " + dice.word("RBIT LBIT") + " " + of(sort, depth);
    }
    String relation = dice.word(sort.kind() == Kind.FIXED ? "EQ NE LT LE GT GE" : "EQ NE");
    String left = of(sort, depth);
    return left + " " + relation + " " + (dice.oneIn(5) ? left : of(sort, depth));
  }

  private String characters(int length, int depth) {
    if (length > 1) {
      return joined(Sort.characters(length), depth);
    }
    Sort text =
        dice.pickAny(names.data(datum -> datum.sort().kind() == Kind.CHAR))
            .map(Datum::sort)
            .orElse(Sort.characters(5));
    return upTo(text.size(), depth) + " CHAR " + of(text, depth);
  }

  /** The left part has the length of some datum, if one is short enough. */
  private String joined(Sort sort, int depth) {
    int left =
        dice.pickAny(
                names.data(
                    datum ->
                        datum.sort().kind() == sort.kind() && datum.sort().size() < sort.size()))
            .map(datum -> datum.sort().size())
            .orElse(dice.between(1, sort.size() - 1));
    return of(new Sort(sort.kind(), left), depth)
        + " // "
        + of(new Sort(sort.kind(), sort.size() - left), depth);
  }

  private String character() {
    return "" + CHARACTERS.charAt(dice.between(0, CHARACTERS.length() - 1));
  }
}
