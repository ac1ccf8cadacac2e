package rechenwerk.geasm;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import rechenwerk.core.Columns;
import rechenwerk.core.TextOutput;
import rechenwerk.geasm.Protocol.Entry;
import rechenwerk.geasm.Protocol.Mentions;
import rechenwerk.geasm.Protocol.Placed;

/** Prints the cards with their code as the appendix does, and the cross reference (5.1, 5.5). */
final class Listing {
  private static final int NUMBER_WIDTH = 6;
  private static final int VALUE_WIDTH = 9;
  private static final int NAME_WIDTH = 12;
  private static final int USES_PER_LINE = 10;

  private final TextOutput output;

  Listing(TextOutput output) {
    this.output = output;
  }

  void print(Entry entry) {
    if (entry.number() == 1) {
      row("CARDNO", "LOCATION", "VALUE", "INPUT CARD");
    }
    printCode(Integer.toString(entry.number()), entry);
    for (Fault fault : entry.faults()) {
      output.println("****** ERROR " + fault.number() + ": " + fault.getMessage());
    }
  }

  /** Each piece has a line (2.3), and each unit its location. */
  private void printCode(String number, Entry entry) {
    Settings settings = entry.settings();
    if (entry.codes().isEmpty()) {
      OptionalLong location = entry.location();
      String counter = location.isPresent() ? settings.format(location.getAsLong()) : "";
      row(number, counter, "", entry.line().text());
    }
    boolean first = true;
    for (Placed placed : entry.codes()) {
      for (int index = 0; index < placed.code().pieceCount(); index++) {
        long location = placed.location() + index / settings.piecesPerUnit();
        String counter = index % settings.piecesPerUnit() == 0 ? settings.format(location) : "";
        String value = settings.format(placed.code().piece(index + 1));
        row(first ? number : "", counter, value, first ? entry.line().text() : "");
        first = false;
      }
    }
  }

  private void row(String number, String location, String value, String card) {
    String numbers = Columns.rightAligned(number, NUMBER_WIDTH) + cell(location) + cell(value);
    output.println((numbers + "  " + card).stripTrailing());
  }

  void printCrossReference(Pass pass) {
    output.println();
    String name = Columns.leftAligned("SYMBOL", NAME_WIDTH);
    output.println(name + cell("VALUE") + cell("DEFINED") + "  USED");
    for (Map.Entry<String, Mentions> entry : pass.protocol().mentions().entrySet()) {
      pass.tables()
          .symbol(entry.getKey())
          .ifPresent(symbol -> print(symbol, entry.getValue(), pass.settings()));
    }
  }

  private void print(Symbol symbol, Mentions mentions, Settings settings) {
    OptionalInt card = mentions.definition();
    String start =
        Columns.leftAligned(symbol.name(), NAME_WIDTH)
            + cell(settings.format(symbol.value().orElse(0)))
            + cell(card.isPresent() ? Integer.toString(card.getAsInt()) : "-");
    List<String> uses = mentions.uses().stream().map(String::valueOf).toList();
    int done = 0;
    do {
      List<String> some = uses.subList(done, Math.min(done + USES_PER_LINE, uses.size()));
      String lead = done == 0 ? start : " ".repeat(start.length());
      output.println((lead + "  " + String.join(" ", some)).stripTrailing());
      done += USES_PER_LINE;
    } while (done < uses.size());
  }

  private static String cell(String text) {
    return " " + Columns.rightAligned(text, VALUE_WIDTH);
  }
}
