package rechenwerk.job;

import rechenwerk.core.Abort;
import rechenwerk.core.Diagnostic;
import rechenwerk.job.CommandText.Place;

/** The value of a specification, in upper case, and where it was written. */
record Name(String text, Place place) {
  /** Asks for the default. */
  static final String STANDARD = "-STD-";

  /** Asks for nothing. */
  static final String NONE = "-";

  /** Stands for the lines that follow in the job. */
  static final String INLINE = "/";

  /** What the TR 440 calls an object or a program that was given no name. */
  static final String MAIN_PROGRAM = "STDHP";

  boolean is(String value) {
    return text.equals(value);
  }

  /** The name under which the result is kept, or is looked for. */
  String orMainProgram() {
    return is(STANDARD) ? MAIN_PROGRAM : text;
  }

  String quoted() {
    return Diagnostic.quote(text);
  }

  /** Ends the step. */
  Abort fault(String message) {
    return new Abort(place.error(message));
  }
}
