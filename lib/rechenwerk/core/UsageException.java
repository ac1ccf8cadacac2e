package rechenwerk.core;

/** The arguments do not fit the tool. The run ends with {@link ExitStatus#USAGE}. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says what is wrong and what would be right. */
  public UsageException(String message) {
    super(message, null, false, false);
  }
}
