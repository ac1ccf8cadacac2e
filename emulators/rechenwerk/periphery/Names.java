package rechenwerk.periphery;

/** Names count with their first six characters (1-2.3). */
public final class Names {
  private static final int SIGNIFICANT = 6;

  private Names() {}

  /** What counts of a name, with its subscript if it has one. */
  public static String significant(String name) {
    String base = withoutSubscript(name);
    return base.substring(0, Math.min(base.length(), SIGNIFICANT)) + name.substring(base.length());
  }

  static String withoutSubscript(String name) {
    int bracket = name.indexOf('(');
    return bracket < 0 ? name : name.substring(0, bracket);
  }
}
