package rechenwerk.process;

/** The five states of a task (5-4.1), and the table of 5-4.3.1. The running task is ready. */
enum State {
  DORMANT("dormant"),
  READY("ready"),
  SUSPENDED("suspended"),
  WAITING("waiting"),
  WAITING_AND_SUSPENDED("waiting and suspended");

  private final String words;

  State(String words) {
    this.words = words;
  }

  State suspended() {
    return switch (this) {
      case READY -> SUSPENDED;
      case WAITING -> WAITING_AND_SUSPENDED;
      default -> this;
    };
  }

  State continued() {
    return switch (this) {
      case SUSPENDED -> READY;
      case WAITING_AND_SUSPENDED -> WAITING;
      default -> this;
    };
  }

  /** After the semaphore has let it pass. */
  State released() {
    return this == WAITING ? READY : SUSPENDED;
  }

  boolean isSuspended() {
    return continued() != this;
  }

  boolean isWaiting() {
    return this == WAITING || this == WAITING_AND_SUSPENDED;
  }

  @Override
  public String toString() {
    return words;
  }
}
