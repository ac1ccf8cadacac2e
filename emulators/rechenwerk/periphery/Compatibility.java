package rechenwerk.periphery;

import java.util.Optional;
import rechenwerk.periphery.Opening.Access;
import rechenwerk.periphery.Opening.Layout;
import rechenwerk.periphery.Opening.Use;

/** What OPEN asks for must be contained in what CREATE settled (4-6.2.2.1.2). */
final class Compatibility {
  private Compatibility() {}

  /** Why the file does not fit the dataset, if it does not. */
  static Optional<String> objection(Opening opening, Dataset dataset) {
    Dataset.Structure created = dataset.structure();
    // INPUT is always allowed, or a dataset created for OUTPUT could never be read.
    if (opening.use() != Use.INPUT && !allows(created.use(), opening.use())) {
      return Optional.of("it was created for " + created.use() + ", not for " + opening.use());
    }
    if (opening.access() == Access.DIR && created.access() == Access.SEQ) {
      return Optional.of("it was created as SEQ, not as DIR");
    }
    return objectionToLayout(opening, created.layout())
        .or(() -> objectionToLength(opening, dataset));
  }

  private static boolean allows(Use created, Use wanted) {
    return created == Use.UPDATE || created == wanted;
  }

  private static Optional<String> objectionToLayout(Opening opening, Layout created) {
    Layout wanted = opening.layout();
    String difference = "its records are " + created + ", not " + wanted;
    if (!unitOf(wanted).equals(unitOf(created))) {
      return Optional.of(difference);
    }
    if (created.units() % wanted.units() != 0) {
      return Optional.of(difference + "; a file may only cut them into equal parts");
    }
    if (wanted.units() != created.units() && opening.access() == Access.DIR) {
      return Optional.of(difference + "; only a SEQ file may cut them into parts");
    }
    return Optional.empty();
  }

  private static Optional<String> objectionToLength(Opening opening, Dataset dataset) {
    int present = dataset.size() / opening.layout().units();
    int wanted = opening.records().orElse(0);
    return dataset.hasFixedLength() && wanted > present
        ? Optional.of("it has " + present + " such records, not " + wanted)
        : Optional.empty();
  }

  private static Optional<Value.Type> unitOf(Layout layout) {
    return layout instanceof Opening.Basic basic ? Optional.of(basic.unit()) : Optional.empty();
  }
}
