package rechenwerk.periphery;

/** What an open file is tied to (4-6.2.1): a dataset, or a device that deals in lines. */
interface Link {
  /** What CREATE or OPEN said. */
  Opening opening();

  /** Carries out the positioning, and gives the records from there on. */
  Records access(Position position);

  /** Carries out CLOSE. */
  void close();

  /** Carries out DELETE. */
  void delete();

  /** Lets go without a CLOSE, so a length that is still open stays open. */
  void abandon();
}
