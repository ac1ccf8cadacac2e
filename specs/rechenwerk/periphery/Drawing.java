package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One path of a picture, read back from its SVG: the runs of spots that one pen has drawn. */
record Drawing(String pen, List<List<Spot>> runs) {
  private static final Pattern SCREEN =
      Pattern.compile("<rect x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\"");
  private static final Pattern PATH =
      Pattern.compile("<path.* stroke-width=\"(\\d+)\".* d=\"M(.*)\"");
  private static final int THIN_DOT = 25;

  static List<Drawing> in(String svg) {
    Matcher screen = SCREEN.matcher(svg);
    assertTrue(screen.find(), svg);
    List<Drawing> drawings = new ArrayList<>();
    for (Matcher path = PATH.matcher(svg); path.find(); ) {
      List<List<Spot>> runs = new ArrayList<>();
      for (String run : path.group(2).replace("h0", "").split("M")) {
        runs.add(Stream.of(run.split(" ")).map(pair -> spot(pair, screen)).toList());
      }
      drawings.add(new Drawing(penOf(path), runs));
    }
    return drawings;
  }

  /** As the examples write it, in hundredths: {@code line 0/0 10/0 | 20/10 30/10}. */
  @Override
  public String toString() {
    return pen + " " + runs.stream().map(Drawing::spell).collect(Collectors.joining(" | "));
  }

  private static String spell(List<Spot> run) {
    return run.stream()
        .map(spot -> Math.round(spot.across() * 100) + "/" + Math.round(spot.up() * 100))
        .collect(Collectors.joining(" "));
  }

  private static String penOf(Matcher path) {
    if (path.group().contains("dasharray")) {
      return "dashed";
    }
    String thickness = Integer.parseInt(path.group(1)) > THIN_DOT ? "thick " : "";
    return thickness + (path.group(2).contains(" ") ? "line" : "dots");
  }

  private static Spot spot(String pair, Matcher screen) {
    String[] tenths = pair.split(",");
    double half = Integer.parseInt(screen.group(3)) / 2.0;
    double left = Integer.parseInt(tenths[0]) / 10.0 - Integer.parseInt(screen.group(1));
    double top = Integer.parseInt(tenths[1]) / 10.0 - Integer.parseInt(screen.group(2));
    return new Spot(left / half - 1, 1 - top / half);
  }
}
