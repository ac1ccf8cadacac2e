package rechenwerk.process;

import java.util.List;

/** Lays time out from left to right, in pixels from 0 to {@link #WIDTH}. */
sealed interface TimeAxis permits EventAxis, LinearAxis {
  int WIDTH = 600;

  /** A stretch in which a lane has one look. */
  record Bar(int left, int right, Look look) {}

  /** A time that is worth a label. */
  record Tick(int place, String label) {}

  List<Bar> bars(Lane lane);

  /** The more important first; a label that would hit an earlier one is left out. */
  List<Tick> ticks();

  /** Tells the reader how to read the axis. */
  String caption();
}
