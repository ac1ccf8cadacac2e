package rechenwerk.codegen;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rechenwerk.cimic.CimicLine;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.SourceLine;
import rechenwerk.core.TextOutput;

/**
 * The teletype of a target. A program that fails rings the bell, which no PUT can do, and then
 * types a line such as {@code MODULE 1, LINE 12: DIVISION BY ZERO}. That becomes a diagnostic.
 */
final class Printout extends OutputStream {
  private static final int BELL = 7;
  private static final Pattern COMPLAINT = Pattern.compile("MODULE (\\d+), LINE (\\d+): (.+)\\s*");
  private static final Pattern NUMBERED = Pattern.compile("LINE (\\d+): (.+)");

  private final TextOutput output;
  private final StringBuilder complaint = new StringBuilder();
  private boolean rung;

  Printout(TextOutput output) {
    this.output = output;
  }

  @Override
  public void write(int character) {
    if (character == BELL) {
      rung = true;
    } else if (rung) {
      complaint.append((char) character);
    } else {
      output.print(new byte[] {(byte) character});
    }
  }

  @Override
  public void flush() {
    output.flush();
  }

  /** The failure, if there was one, at the source line that the CIMIC of its module names. */
  Optional<Diagnostic> failure(List<List<CimicLine>> modules) {
    Matcher parts = COMPLAINT.matcher(complaint);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<CimicLine> module = modules.get(Integer.parseInt(parts.group(1)) - 1);
    return Optional.of(error(module, parts.group(2), parts.group(3).toLowerCase(Locale.ROOT)));
  }

  /** An emulator's own diagnostic, moved to the source line if it begins with that number. */
  static Diagnostic inSource(Diagnostic diagnostic, List<CimicLine> module) {
    Matcher parts = NUMBERED.matcher(diagnostic.message());
    return parts.matches() ? error(module, parts.group(1), parts.group(2)) : diagnostic;
  }

  private static Diagnostic error(List<CimicLine> module, String number, String message) {
    String mark = "LINE " + number + " $";
    SourceLine line =
        module.stream()
            .filter(each -> each.text().equals(mark))
            .findFirst()
            .orElse(module.get(0))
            .origin();
    int column = line.text().length() - line.text().stripLeading().length() + 1;
    return line.error(column, message);
  }
}
