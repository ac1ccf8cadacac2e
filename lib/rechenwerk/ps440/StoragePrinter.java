package rechenwerk.ps440;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Writes objects in core as TAS, each into its zone (I 2.8.5, 5.4.1). */
final class StoragePrinter {
  private static final int CONSTANTS_WIDTH = 56;
  private static final List<String> STANDARD_ZONES = List.of("K0", "V0", "B0", "D0");

  private final TasText text;
  private final FreshNames freshNames;
  private final Map<Unit.Zone, String> zoneNames = new EnumMap<>(Unit.Zone.class);

  StoragePrinter(TasText text, FreshNames freshNames) {
    this.text = text;
    this.freshNames = freshNames;
  }

  /**
   * TAS has no letter for the zone DK, and a TAS sequence may carry any letter or none (II 3.5 c).
   * For these, ABLAGE sends what follows to a zone of the compiler's.
   */
  void print(Unit.Storage storage) {
    text.moveTo(storage.position());
    if (storage.sequence().isPresent()) {
      redirected(storage, "(" + String.join(", ", STANDARD_ZONES) + ")");
    } else if (storage.zone() == Unit.Zone.DK) {
      redirected(storage, "(K0)");
    } else {
      contents(storage, storage.zone());
    }
  }

  private void redirected(Unit.Storage storage, String standardZones) {
    Unit.Zone zone = storage.zone();
    if (!zoneNames.containsKey(zone)) {
      zoneNames.put(zone, freshNames.next());
      boolean far = zone == Unit.Zone.D || zone == Unit.Zone.DK;
      boolean constant = zone == Unit.Zone.K || zone == Unit.Zone.DK;
      text.unit(zoneNames.get(zone) + ".=", far ? "DZONE" : "CZONE", constant ? "K" : "V");
    }
    text.unit("", "ABLAGE", zoneNames.get(zone) + " " + standardZones);
    contents(storage, Unit.Zone.K);
    text.unit("", "AEND", standardZones);
  }

  /** An object of more than one half word starts at an even address. */
  private void contents(Unit.Storage storage, Unit.Zone zone) {
    String label = TasText.naming(storage.label());
    String even = Datum.halfWords(storage.data()) + storage.emptyHalfWords() == 1 ? "" : "G";
    if (storage.sequence().isPresent()) {
      text.unit(label, "ASP", "0/" + zone + "G");
      text.insert(storage.sequence().get());
    } else if (storage.data().isEmpty()) {
      room(label, storage.emptyHalfWords(), zone, even);
      return;
    } else {
      constants(label, storage.data(), zone, even);
    }
    if (storage.emptyHalfWords() > 0) {
      room("", storage.emptyHalfWords(), zone, "");
    }
  }

  /** ASP goes to the zone V by itself. */
  private void room(String label, long halfWords, Unit.Zone zone, String even) {
    String letters = (zone == Unit.Zone.V ? "" : zone.name()) + even;
    text.unit(label, "ASP", halfWords + (letters.isEmpty() ? "" : "/" + letters));
  }

  /** Constants go to the zone K by themselves, and whole words to even addresses. */
  private void constants(String label, List<Datum> data, Unit.Zone zone, String even) {
    String zoneLetter = zone == Unit.Zone.K ? "" : zone.name();
    String letters = zoneLetter + (data.get(0) instanceof Datum.Whole ? "" : even);
    String lead = label;
    StringBuilder row = new StringBuilder();
    for (TasSpelling.Constant constant : TasSpelling.constants(data)) {
      if (row.length() > CONSTANTS_WIDTH) {
        text.line(lead, row.toString());
        lead = "";
        row.setLength(0);
      }
      row.append(constant.with(letters)).append(", ");
      letters = zoneLetter;
    }
    text.line(lead, row.toString());
  }
}
