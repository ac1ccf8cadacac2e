package rechenwerk.periphery;

/** Where one GET statement takes its fields from: typed lines, or the records of a file. */
interface FieldSource {
  /** The next field, which may be shorter than its format. */
  String field(Format.Data format);

  /** Carries out X. */
  void passCharacter();

  /** Carries out SKIP. */
  void passLine();

  /** Where the last field stood, for a message. */
  String place();
}
