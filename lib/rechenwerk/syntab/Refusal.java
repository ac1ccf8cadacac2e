package rechenwerk.syntab;

import rechenwerk.core.Diagnostic;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;

/**
 * Why a line, or the rest of it, was not carried out.
 *
 * @param code the return code of 4.2.2: -1 to -3, or the address in the parameter block of the
 *     operand that was wanted; -1 also for an unknown name or a key without a handler
 * @param line the line, with any corrections so far
 * @param column of the faulty characters, from 1
 * @param message what is wrong, and what was expected
 */
public record Refusal(int code, String line, int column, String message) {
  /** The refusal as an error with a caret. */
  public Diagnostic at(Location location) {
    return new SourceLine(location, line).error(column, message);
  }
}
