package rechenwerk.periphery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rechenwerk.core.MemoryWorkspace;

/** The examples of 4-6.5.4, checked point by point against the formulas of 4-6.5. */
class SpectrumSpec {
  private static final int CHANNELS = 512;

  /** A tenth of a pixel, in half screens. */
  private static final double RESOLUTION = 0.1 / 256;

  private static final String SPECTRUM =
      """
      DECLARE SPEC(512) FIXED, (X1, Y1, X2, Y2) FLOAT;
      FOR I TO 512 REPEAT SPEC(I) = I * (1200 - I) / 4; END;
      DRAW SCREEN EDIT (256, 50000, 2./512., 2./100000.) (XO, YO, XS, YS);
      """;

  private static final String CURVE =
      """
      DRAW SCREEN EDIT (1, 0, 0, 0) (FRAME, IP, BR, XA, YA, MAP);
      DRAW SCREEN EDIT (1, 1, SPEC) (XR, BR, (512)(YA, MAP));
      """;

  private final MemoryWorkspace files = new MemoryWorkspace();

  @Test
  void asPoints() {
    draw(
        """
        DRAW SCREEN EDIT () (FRAME); DRAW SCREEN EDIT (0) (IP);
        DRAW SCREEN EDIT (0, 0, 0) (BR, XA, YA, MAP);
        DRAW SCREEN EDIT (1, 1, SPEC) (BR, XR, (512)(YA, MAP));
        """);
    Drawing dots = only("picture.svg");
    assertEquals(CHANNELS, dots.runs().size());
    for (int channel = 1; channel <= CHANNELS; channel++) {
      assertNear(List.of(spot(channel, count(channel))), dots.runs().get(channel - 1));
    }
  }

  @Test
  void asACurve() {
    draw(CURVE);
    List<Spot> expected = new ArrayList<>();
    IntStream.rangeClosed(0, CHANNELS).forEach(each -> expected.add(spot(each, count(each))));
    assertLine(expected, "picture.svg");
  }

  @Test
  void asSteps() {
    draw(
        """
        DRAW SCREEN EDIT (1, 0, 0, 0, 1) (FRAME, IP, BR, XA, YA, MAP, BR);
        FOR I TO 512 REPEAT DRAW SCREEN EDIT (SPEC(I), 0, 1) (YA, XR, MAP, XR, MAP); END;
        """);
    List<Spot> expected = new ArrayList<>(List.of(spot(0, 0)));
    for (int channel = 1; channel <= CHANNELS; channel++) {
      expected.add(spot(channel - 1, count(channel)));
      expected.add(spot(channel, count(channel)));
    }
    assertLine(expected, "picture.svg");
  }

  @Test
  void enlargedBetweenTwoTrackBallPoints() {
    Bench.write(files, Bench.PLANT, "POINT SCREEN -0.5 -0.5\nPOINT SCREEN 0 0.5\n");
    String zoom =
        """
        SEE SCREEN EDIT (X1, Y1, X2, Y2) ((2)(XA, YA, MAP));
        DRAW SCREEN EDIT (X2 - (X2 - X1)/2., Y2 - (Y2 - Y1)/2.) (XO, YO);
        DRAW SCREEN EDIT (ABS(2./(X1 - X2)), ABS(2./(Y1 - Y2))) (XS, YS);
        """;
    draw(CURVE + zoom + CURVE, "--plant", Bench.PLANT);
    List<Spot> expected = new ArrayList<>();
    for (int channel = 128; channel <= 256; channel++) {
      expected.add(new Spot((channel - 192) / 64.0, (count(channel) - 50_000) / 25_000.0));
    }
    assertLine(expected, "picture-2.svg");
    for (String label : List.of("128", "192", "256", "25000", "50000", "75000")) {
      assertTrue(Bench.read(files, "picture-2.svg").contains(">" + label + "</text>"), label);
    }
  }

  @Test
  void aScreenThatIsRedrawnOftenLeavesTheFirstPicturesAndTheLast() {
    Bench.run(
            files,
            "CALL PERCENT; FOR I TO 150 REPEAT DRAW SCREEN EDIT (I - 100) (FRAME, XA, MAP); END;",
            "")
        .expect(0, "only the first 99 and the last", "DRAW wrote picture.svg to picture-150.svg");
    assertEquals("dots -1/0", only("picture-99.svg").toString());
    assertFalse(files.exists("picture-100.svg"));
    assertEquals("dots 50/0", only("picture-150.svg").toString());
  }

  private void draw(String statements, String... options) {
    Bench.run(files, SPECTRUM + statements, "", options).expect(0, "DRAW wrote picture.svg");
  }

  private Drawing only(String picture) {
    List<Drawing> drawings = Drawing.in(Bench.read(files, picture));
    assertEquals(1, drawings.size());
    return drawings.get(0);
  }

  private void assertLine(List<Spot> expected, String picture) {
    assertEquals(1, only(picture).runs().size());
    assertNear(expected, only(picture).runs().get(0));
  }

  private static void assertNear(List<Spot> expected, List<Spot> drawn) {
    assertEquals(expected.size(), drawn.size());
    for (int index = 0; index < drawn.size(); index++) {
      assertEquals(expected.get(index).across(), drawn.get(index).across(), RESOLUTION);
      assertEquals(expected.get(index).up(), drawn.get(index).up(), RESOLUTION);
    }
  }

  private static int count(int channel) {
    return channel * (1200 - channel) / 4;
  }

  private static Spot spot(int across, int up) {
    return new Spot((across - 256) / 256.0, (up - 50_000) / 50_000.0);
  }
}
