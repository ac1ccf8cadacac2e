package rechenwerk.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a statement of a random program may use. */
record Names(List<Datum> data, List<Procedure> procedures) {
  /** A variable, a constant or a parameter, with bounds if it is an array. */
  record Datum(String name, Sort sort, List<Integer> bounds, boolean variable) {
    String declaration() {
      String shape = bounds.stream().map(String::valueOf).collect(Collectors.joining(","));
      return name + (bounds.isEmpty() ? "" : "(" + shape + ")") + (variable ? " " : " VAL ") + sort;
    }

    int elements() {
      return bounds.stream().reduce(1, Math::multiplyExact);
    }
  }

  record Procedure(String name, List<Datum> parameters, Optional<Sort> result) {}

  Names() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  /** A copy, to which a block adds its own names. */
  Names inner() {
    return new Names(new ArrayList<>(data), new ArrayList<>(procedures));
  }

  void add(Datum datum) {
    data.add(datum);
  }

  List<Datum> data(Predicate<Datum> wanted) {
    return data.stream().filter(wanted).toList();
  }
}
