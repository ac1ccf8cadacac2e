package rechenwerk.periphery;

import java.util.List;

/**
 * The records of an open file, as one statement goes through them (4-6.2.4.3). A record is a list
 * of units: characters in an ALPHA file, and values in a BASIC file.
 */
interface Records {
  /** The units that a record has room for. */
  int room();

  /** Reads the next record. */
  List<Value> read();

  /** Writes the next record. */
  void write(List<Value> units);

  /** Passes over a record, if there is one. */
  void pass();

  /** Carries out PAGE, which only a file on a printer can. */
  void feedPage();

  /** The record that was read last, for a message. */
  String place();

  /** What is raised when the data of a statement go past the end of a record (4-6.2.4.3.4). */
  TransferFailure overrun();
}
