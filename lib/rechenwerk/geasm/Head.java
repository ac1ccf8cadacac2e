package rechenwerk.geasm;

/** The function of a symbol, which runs when the symbol heads a statement ("Aufhänger", 2.4). */
sealed interface Head permits StandardHead, Head.Own {
  /** The name by which a definition chooses it. */
  String code();

  /** A function that a user has added. */
  record Own(String code, HeadFunction function) implements Head {}
}
