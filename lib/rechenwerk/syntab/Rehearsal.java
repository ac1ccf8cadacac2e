package rechenwerk.syntab;

import java.util.List;
import rechenwerk.core.ExitStatus;
import rechenwerk.core.Invocation;
import rechenwerk.core.LineReader;
import rechenwerk.core.Location;
import rechenwerk.core.SourceLine;
import rechenwerk.core.SourceText;
import rechenwerk.core.UsageException;

/** Tries out a language that has no functions yet (section 6): each activation is only printed. */
final class Rehearsal {
  private static final String ARGUMENTS = "<arguments>";

  private final Invocation invocation;
  private final Decoder decoder;
  private final ActivationPrinter printer;
  private final boolean json;
  private final boolean withBlock;
  private boolean failed;

  Rehearsal(Invocation invocation, Decoder decoder, boolean json, boolean withBlock) {
    if (json && withBlock) {
      throw new UsageException("--block cannot be combined with --json");
    }
    this.invocation = invocation;
    this.decoder = decoder;
    this.printer = new ActivationPrinter(invocation.output());
    this.json = json;
    this.withBlock = withBlock;
  }

  /** Decodes the lines, or else standard input. */
  ExitStatus decode(List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      decode(lines.get(index), Location.of(ARGUMENTS, index + 1));
    }
    if (lines.isEmpty()) {
      try (LineReader input = invocation.open(Invocation.STANDARD_STREAM)) {
        while (input.next()) {
          decode(input.text(), input.location());
        }
      }
    }
    return failed ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }

  ExitStatus converse() {
    CommandSystem system =
        new CommandSystem(CommandLanguage.of(decoder.tables()), tables -> decoder);
    decoder.tables().commands().forEach(command -> system.on(command.key(), activation -> print()));
    Dialogue dialogue = new Dialogue(invocation, system);
    while (dialogue.next()) {
      invocation.meter().spend(1);
    }
    return dialogue.hasRefused() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }

  private void decode(String line, Location location) {
    invocation.meter().spend(line.length() + 1L);
    if (line.chars().allMatch(character -> Character.isWhitespace(SourceText.fold(character)))) {
      return;
    }
    Verdict verdict = decoder.start(line);
    for (; verdict == Verdict.INTERRUPTED; verdict = decoder.resume()) {
      print();
    }
    failed |= verdict != Verdict.COMPLETE;
    if (json || verdict == Verdict.COMPLETE) {
      print();
    } else {
      Refusal refusal = Explanation.of(decoder);
      String message = refusal.message() + " (code " + refusal.code() + ")";
      invocation.diagnostics().add(new SourceLine(location, line).error(refusal.column(), message));
    }
  }

  private void print() {
    if (json) {
      printer.printJson(decoder);
      return;
    }
    printer.printText(decoder);
    if (withBlock) {
      printer.printBlock(decoder);
    }
  }
}
