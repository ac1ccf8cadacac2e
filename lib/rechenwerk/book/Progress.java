package rechenwerk.book;

import java.util.function.Consumer;
import rechenwerk.core.TextOutput;

/** A line on a terminal that counts the work done. Anywhere else it prints nothing. */
final class Progress implements AutoCloseable {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final Consumer<String> terminal;
  private String activity = "";
  private int total;
  private int done;

  Progress(Consumer<String> terminal) {
    this.terminal = terminal;
  }

  static Progress silent() {
    return new Progress(text -> {});
  }

  /** Progress on the output, if the process has a terminal. */
  static Progress on(TextOutput output) {
    if (System.console() == null || "dumb".equals(System.getenv("TERM"))) {
      return silent();
    }
    return new Progress(
        text -> {
          output.print(text);
          output.flush();
        });
  }

  synchronized void begin(String newActivity, int count) {
    activity = newActivity;
    total = count;
    done = 0;
    show();
  }

  synchronized void advance() {
    done++;
    show();
  }

  /** Clears the line, so that other output can follow. */
  @Override
  public synchronized void close() {
    terminal.accept(ERASE_LINE);
  }

  private void show() {
    terminal.accept(ERASE_LINE + activity + " " + done + "/" + total);
  }
}
