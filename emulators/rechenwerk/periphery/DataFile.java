package rechenwerk.periphery;

/** What a name declared {@code VAL FILE} stands for (4-6.1.1). It starts closed. */
public final class DataFile {
  private final String name;

  /** A file with the program's name for it. */
  public DataFile(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }
}
