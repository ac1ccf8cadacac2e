package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.List;

/** IP 2: each link of a line is an arc of the parabola through its ends and the point before. */
final class Interpolation {
  private static final int PIECES = 8;

  private Interpolation() {}

  /** Many short straight links that follow the arcs. The first link uses the point after it. */
  static List<Spot> quadratic(List<Spot> spots) {
    if (spots.size() < 3) {
      return spots;
    }
    List<Spot> curve = new ArrayList<>(List.of(spots.get(0)));
    for (int link = 0; link < spots.size() - 1; link++) {
      int first = Math.max(0, link - 1);
      for (int piece = 1; piece <= PIECES; piece++) {
        double along = link - first + (double) piece / PIECES;
        curve.add(onParabola(spots.subList(first, first + 3), along));
      }
    }
    return curve;
  }

  /** Neville's scheme for three points, which lie at 0, 1 and 2. */
  private static Spot onParabola(List<Spot> three, double along) {
    Spot onFirstChord = three.get(0).toward(three.get(1), along);
    Spot onSecondChord = three.get(1).toward(three.get(2), along - 1);
    return onFirstChord.toward(onSecondChord, along / 2);
  }
}
