package rechenwerk.cli;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import rechenwerk.core.Pacer;

/** Paces a run by sleeping. It measures from the start, so delays do not add up. */
final class WallClock implements Pacer {
  private long start;

  @Override
  public void waitUntil(long microseconds) {
    if (microseconds == 0) {
      start = System.nanoTime();
    }
    long wanted = TimeUnit.MICROSECONDS.toNanos(microseconds);
    while (System.nanoTime() - start < wanted) {
      LockSupport.parkNanos(wanted - (System.nanoTime() - start));
    }
  }
}
