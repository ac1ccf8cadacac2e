package rechenwerk.syntab;

import rechenwerk.core.Columns;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.TextOutput;

/** Prints the decoder's way through a table, a line for each element. */
final class Trace implements Observer {
  private static final int LABEL_WIDTH = 8;
  private static final int SUBJECT_WIDTH = 24;
  private static final int TEXT_WIDTH = 16;

  private final TextOutput output;
  private final Decoder decoder;

  private Trace(Tables tables, TextOutput output) {
    this.output = output;
    this.decoder = new Decoder(tables, this);
  }

  /** A decoder that is traced. */
  static Decoder decoder(Tables tables, TextOutput output) {
    return new Trace(tables, output).decoder;
  }

  @Override
  public void saw(Step step, int element, int start) {
    OperandTable table = decoder.command().table();
    Buffer buffer = decoder.buffer();
    boolean atEnd = start == buffer.length();
    String text =
        atEnd
            ? "(end)"
            : Diagnostic.quote(buffer.text().substring(start, buffer.endOfOperand(start)));
    String next = "NEXT " + OperandTable.label(table.next(element));
    String oder = "ODER " + OperandTable.label(table.oder(element));
    String outcome =
        switch (step) {
          case MATCH -> "agrees: " + next;
          case MISMATCH -> "differs: " + oder;
          case HAND_OVER -> "taken over from the operand before: " + next;
          case GIVE_WAY -> "a keyword comes first: " + oder;
          case LIMITER ->
              atEnd
                  ? "finished"
                  : table.interrupts(element) ? "interrupted: " + next : "more follows: " + oder;
        };
    output.println(
        Columns.field(OperandTable.label(element), LABEL_WIDTH)
            + Columns.field(TablePrinter.subject(table, element), SUBJECT_WIDTH)
            + Columns.field(text, TEXT_WIDTH)
            + outcome);
  }
}
