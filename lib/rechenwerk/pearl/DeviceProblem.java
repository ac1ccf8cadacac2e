package rechenwerk.pearl;

/** The errors of the system part (chapter 7), and of transfers (4-6). */
enum DeviceProblem implements Problem {
  UNKNOWN_DEVICE(
      "neither machine has a device {0}; a printer is ZD in Stuttgart and SDAU in Erlangen, a"
          + " console IBM and BSEA",
      "GERAETEBEZEICHNUNG '{0}' UNBEKANNT"),
  DEVICE_DIRECTION(
      "{0} allows only the direction {1}", "DATENFLUSSRICHTUNG BEI '{0}' NICHT ZUGELASSEN"),
  NEEDS_NUMBER("{0} needs an index, as in {0}(1)", "INDEX NACH '{0}' ERWARTET"),
  NO_NUMBER("{0} takes no index; a channel is written {0}*1", "INDEX NACH '{0}' NICHT ZUGELASSEN"),
  NEEDS_CHANNEL("{0} needs a channel, as in {0}*1", "KANAL-ADRESSE NACH '{0}' ERWARTET"),
  NO_BITS("{0} has no single bits to connect", "BIT-ADRESSE NACH '{0}' NICHT ZUGELASSEN"),
  BIT_RANGE(
      "the bits {0} to {1} are not within the bits 1 to 24 of a channel",
      "BIT-ADRESSE NICHT IM BEREICH 1 BIS 24"),
  REGISTER(
      "only a crate has channels with names; write a number",
      "SYMBOLISCHE ADRESSE NUR AM CRATE ZUGELASSEN"),
  SIGNAL_NUMBER("there is no {0}; the signals have the numbers 1 to 3", "SIGNAL '{0}' UNBEKANNT"),
  TOO_MANY_WIRES("one statement makes at most {0} connections", "ZU VIELE ANSCHLUESSE"),
  WIRE_COUNT(
      "the number of elements of {0} is {1}, but that of connections {2}",
      "ANZAHL DER ANSCHLUESSE UND DER ELEMENTE VON '{0}' STIMMT NICHT UEBEREIN"),
  CONNECTED_TWICE("{0} is already connected", "'{0}' MEHRFACH ANGESCHLOSSEN"),
  OTHER_CONNECTION(
      "{0} is connected in another way at {1}",
      "'{0}' IN MEHREREN MODULEN VERSCHIEDEN ANGESCHLOSSEN"),
  GAP(
      "the elements of {0} must be connected from 1 on, without gaps",
      "ENDSTELLEN-FELD '{0}' NICHT LUECKENLOS ANGESCHLOSSEN"),
  DETACHED(
      "{0} is not connected yet; a crate comes after its CAMC, and a station after its CRT",
      "UNTERGERAET '{0}' NICHT ANGESCHLOSSEN"),
  NO_SUBDEVICE(
      "{0} is no device that can be connected to {1}; the name of an endpoint ends with a colon",
      "'{0}' IST KEIN UNTERGERAET VON '{1}'"),
  PLUG(
      "a standard device follows the name exactly when the outlet is MPX or CPU, as in MPX*1 "
          + "-> NAME: BSEA;",
      "FEHLERHAFTER ANSCHLUSS EINES STANDARD-GERAETS"),
  MISMATCH(
      "{0} is declared as {1}, but the system part makes it {2}",
      "VEREINBARUNG VON '{0}' PASST NICHT ZUM SYSTEMTEIL"),
  UNCONNECTED(
      "no system part connects {0}; connect it, or add the module that does",
      "NAME '{0}' IN KEINEM SYSTEMTEIL ANGESCHLOSSEN"),
  WRONG_KIND(
      "{0} cannot use {1}, which is a device {2}; GET and PUT are for text, SEE and DRAW for "
          + "graphics, MOVE for the process; disks and tapes take files, and only they take BASIC "
          + "ones",
      "'{0}' AUF GERAET '{1}' NICHT ZUGELASSEN"),
  WRONG_DIRECTION(
      "this {0} goes against the direction {2} in which the system part connects {1}",
      "'{0}' GEGEN DIE DATENFLUSSRICHTUNG VON '{1}'"),
  NO_TERMINAL(
      "one side of MOVE must be a device or a file", "GERAET ODER FILE BEI 'MOVE' ERWARTET"),
  POSITIONED_DEVICE("only a file can be positioned", "POSITIONIERUNG NUR BEI FILES ZUGELASSEN"),
  FILE_OPTION("a MOVE with a file takes no options", "'OPT' BEI FILES NICHT ZUGELASSEN"),
  COMMAND(
      "a MOVE without data needs a CAMAC endpoint and OPT",
      "DATENLOSES 'MOVE' NUR FUER CAMAC UND MIT 'OPT'"),
  ONE_DATUM(
      "a MOVE with a device takes one datum or one array",
      "MEHR ALS EIN DATUM BEI ELEMENTWEISEM 'MOVE'"),
  DATUM_TYPE("this {0} takes data of type {1}, not {2}", "DATUM BEI '{0}' NICHT VOM TYP '{1}'"),
  FOREIGN_FORMAT("{0} is no format for {1}", "FORMATELEMENT '{0}' BEI '{1}' NICHT ZUGELASSEN"),
  FORMAT_OF_SEE(
      "SEE takes only the formats XA, YA and MAP", "BEI 'SEE' NUR 'XA', 'YA' UND 'MAP' ZUGELASSEN"),
  PAGE("PAGE is only for output to a line printer", "'PAGE' NUR FUER SCHNELLDRUCKER ZUGELASSEN"),
  NO_DATA_FORMAT("the format list has no element for this datum", "DATUM OHNE DATEN-FORMATELEMENT"),
  TITLE(
      "a title is a string of up to 4 characters, not {0}",
      "DATASET-NAME KEINE ZEICHENKETTE BIS 4 ZEICHEN");

  private final Texts texts;

  DeviceProblem(String english, String german) {
    this.texts = new Texts(english, german);
  }

  @Override
  public Texts texts() {
    return texts;
  }
}
