package rechenwerk.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;

/**
 * The files, the objects or the programs that a job has made. A step that fails spoils the name of
 * its result, so that no later step takes an older result for the new one.
 */
final class Shelf<T> {
  private static final int MOST_LISTED = 8;

  private final Map<String, Optional<T>> items = new LinkedHashMap<>();
  private final String kind;
  private final String advice;

  /** The advice says how such a thing is made. */
  Shelf(String kind, String advice) {
    this.kind = kind;
    this.advice = advice;
  }

  /** Keeps what the work makes, or else notes that it has failed. */
  Optional<T> replace(String name, Supplier<Optional<T>> work) {
    Optional<T> made = Optional.empty();
    try {
      made = work.get();
      return made;
    } finally {
      items.put(name, made);
    }
  }

  boolean has(String name) {
    return items.containsKey(name);
  }

  /** The item. Without one the step ends: with a warning if an earlier error explains it. */
  T get(Name name) {
    String wanted = name.orMainProgram();
    String subject = kind + " " + Diagnostic.quote(wanted);
    if (!has(wanted)) {
      throw name.fault("there is no " + subject + others() + "; " + advice);
    }
    String skipped = "this command is skipped, because the " + subject + " could not be made";
    return items.get(wanted).orElseThrow(() -> new Abort(name.place().warning(skipped)));
  }

  private String others() {
    String some = items.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return items.isEmpty()
        ? ""
        : ", only " + some + (items.size() > MOST_LISTED ? " and more" : "");
  }
}
