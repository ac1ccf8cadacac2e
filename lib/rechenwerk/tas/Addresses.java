package rechenwerk.tas;

import java.util.Map;
import rechenwerk.tas.Expression.Reference;
import rechenwerk.tas.Expression.Summand;
import rechenwerk.tas.Expression.Term;

/** The values of names and expressions, once everything has its place. */
record Addresses(Map<String, ObjectModule> modules, Layout layout, IndexAllocation cells) {
  /**
   * The value of an expression.
   *
   * @param addresses the addresses that were added, less those that were subtracted
   * @param indexCells the same for the names of index cells
   */
  record Value(long number, int addresses, int indexCells) {
    boolean isAddress() {
      return addresses > 0;
    }

    boolean isIndexCell() {
      return indexCells > 0 && addresses == 0;
    }

    private Value plus(int sign, Value other) {
      return new Value(
          number + sign * other.number,
          addresses + sign * other.addresses,
          indexCells + sign * other.indexCells);
    }
  }

  Value of(Expression expression, int here) {
    Value sum = new Value(expression.number(), 0, 0);
    for (Summand summand : expression.summands()) {
      sum = sum.plus(summand.sign(), of(summand.term(), here));
    }
    return sum;
  }

  Value of(Symbol symbol) {
    if (symbol instanceof Symbol.Address address) {
      return new Value(layout.baseOf(address.section()) + address.offset(), 1, 0);
    }
    if (symbol instanceof Symbol.External external) {
      return of(modules.get(external.module().text()).entries().get(external.name().text()));
    }
    return new Value(cells.numberOf((Symbol.IndexCells) symbol), 0, 1);
  }

  private Value of(Term term, int here) {
    if (term instanceof Reference reference) {
      return of(reference.symbol().orElseThrow());
    }
    return term instanceof Symbol.Address literal ? of(literal) : new Value(here, 1, 0);
  }
}
