package rechenwerk.fuzz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rechenwerk.Transcript;
import rechenwerk.core.Diagnostic;

/** Runs a call, and says whether it ended in a result or a diagnostic. */
final class Judge {
  private static final int SHOWN_FRAMES = 12;

  /** What Java says when an exception's text has found its way into a message. */
  private static final Pattern JAVA_TEXT =
      Pattern.compile(
          "java\\.\\w+\\.|rechenwerk\\.\\w+\\.|For input string|Optional\\[|\\bnull\\b");

  /** With these arguments an error is the original's traceback, an answer or a JSON object. */
  private static final Pattern OWN_REPORTS =
      Pattern.compile("(--dialect=)?(?i:waite)|console|--json");

  /** How a run ended. */
  sealed interface Verdict {}

  /** With a result. */
  record Accepted() implements Verdict {}

  /** With a diagnostic. */
  record Refused() implements Verdict {}

  /**
   * In a way that no input may bring about.
   *
   * @param kind the same for all inputs that meet the same defect
   */
  record Fault(String kind, String details) implements Verdict {}

  private Judge() {}

  static Verdict of(Call call, long steps) {
    try {
      Transcript run = call.run(steps);
      return run.exit() == 0 ? ofSuccess(call, run) : ofFailure(call, run);
    } catch (RuntimeException | AssertionError | VirtualMachineError thrown) {
      return ofCrash(thrown);
    }
  }

  private static Verdict ofSuccess(Call call, Transcript run) {
    return Handover.check(call, run.out())
        .map(check -> check.run(Corpus.MOST_STEPS))
        .filter(checked -> checked.exit() != 0 && !checked.outcome().overBudget())
        .<Verdict>map(checked -> new Fault("the compiler's output is refused", checked.err()))
        .orElse(new Accepted());
  }

  private static Verdict ofFailure(Call call, Transcript run) {
    List<Diagnostic> errors =
        run.outcome().diagnostics().stream().filter(Diagnostic::isError).toList();
    if (errors.isEmpty() && !reportsInItsOwnWay(call)) {
      return new Fault("a failure without a diagnostic", run.err());
    }
    for (Diagnostic error : errors) {
      Matcher leak = JAVA_TEXT.matcher(error.message());
      if (leak.find()
          && call.parts().values().stream().noneMatch(part -> part.contains(leak.group()))) {
        return new Fault("a message with " + leak.group(), error.render());
      }
    }
    return new Refused();
  }

  private static boolean reportsInItsOwnWay(Call call) {
    return call.arguments().stream().anyMatch(OWN_REPORTS.asMatchPredicate());
  }

  private static Fault ofCrash(Throwable thrown) {
    List<String> frames =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("rechenwerk."))
            .map(StackTraceElement::toString)
            .limit(SHOWN_FRAMES)
            .toList();
    String place = frames.stream().findFirst().orElse("an unknown place");
    return new Fault(
        thrown.getClass().getSimpleName() + " in " + place,
        thrown + "\n" + String.join("\n", frames));
  }
}
