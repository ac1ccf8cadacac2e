package rechenwerk.pearl;

/**
 * The closed table of all that the compiler can object to, in English for the diagnostics and in
 * German for the listing. Its first three parts are the three checks of 8-1.
 */
sealed interface Problem
    permits SyntaxProblem, NameProblem, MeaningProblem, DeviceProblem, Liberty {
  /** The two wordings, in which {0}, {1} and so on stand for the details. */
  record Texts(String english, String german) {}

  Texts texts();
}
