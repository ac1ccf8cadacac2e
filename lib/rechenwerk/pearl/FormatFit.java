package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.List;
import rechenwerk.pearl.FormatItem.Element;

/**
 * Pairs the data of a GET or PUT with their formats, and warns of the first pair that will raise an
 * error signal (4-6.3.3.1). It is no error, since a program may wait for that signal.
 */
final class FormatFit {
  /** What a longer list does past so many data is left to the run. */
  private static final int MOST_FORMATS = 100;

  private final List<Element> formats;

  FormatFit(List<FormatItem> items) {
    this.formats = dataFormats(items);
  }

  void check(List<Value> data, List<Expression> written, Findings findings) {
    boolean complete = formats.size() < MOST_FORMATS;
    long first = 0;
    for (int index = 0; index < data.size() && !formats.isEmpty(); index++) {
      Value datum = data.get(index);
      int count = elementsOf(datum);
      long end = Math.min(first + count, complete ? first + formats.size() : formats.size());
      for (long place = first; place < end; place++) {
        FormatItem.Key key = formats.get((int) (place % formats.size())).key();
        if (datum.type().isKnown() && !suits(key, datum.type())) {
          findings.report(written.get(index).at(), Liberty.FORMAT_MISFIT, key, datum.type());
          return;
        }
      }
      first += count;
    }
  }

  private static int elementsOf(Value datum) {
    return datum instanceof Value.Place place && place.isWholeArray()
        ? place.symbol().shape().elements()
        : 1;
  }

  private static boolean suits(FormatItem.Key key, Type type) {
    return switch (key) {
      case A -> type.is(Type.Kind.CHARACTER);
      case B1, B3 -> type.is(Type.Kind.BIT);
      case D -> type.is(Type.Kind.DURATION);
      case T -> type.is(Type.Kind.CLOCK);
      default -> type.isNumber();
    };
  }

  /** The formats that take a datum, each as often as it is repeated. */
  private static List<Element> dataFormats(List<FormatItem> items) {
    List<Element> formats = new ArrayList<>();
    for (FormatItem item : items) {
      List<Element> once = dataFormatsOfOneRound(item);
      long wanted = Math.min((long) item.times() * once.size(), MOST_FORMATS - formats.size());
      for (int index = 0; index < wanted; index++) {
        formats.add(once.get(index % once.size()));
      }
    }
    return formats;
  }

  private static List<Element> dataFormatsOfOneRound(FormatItem item) {
    if (item instanceof Element element) {
      return element.key().takesDatum() ? List.of(element) : List.of();
    }
    return dataFormats(((FormatItem.Group) item).items());
  }
}
