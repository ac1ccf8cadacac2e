package rechenwerk.process;

import java.util.List;
import rechenwerk.core.Svg;

/** How a timeline shows what a task is doing. In a crowded column, the first of these wins. */
enum Look {
  RUNNING("running", Svg.Color.GREEN, 16),
  READY(State.READY.toString(), Svg.Color.OCHRE, 10),
  WAITING_AND_SUSPENDED(State.WAITING_AND_SUSPENDED.toString(), Svg.Color.INK, 8),
  WAITING(State.WAITING.toString(), Svg.Color.RED, 6),
  SUSPENDED(State.SUSPENDED.toString(), Svg.Color.BLUE, 3),
  DORMANT(State.DORMANT.toString(), Svg.Color.RULE, 1);

  private final String words;
  private final Svg.Color color;
  private final int thickness;

  Look(String words, Svg.Color color, int thickness) {
    this.words = words;
    this.color = color;
    this.thickness = thickness;
  }

  static Look of(State state, boolean running) {
    return running ? RUNNING : valueOf(state.name());
  }

  String words() {
    return words;
  }

  void drawBar(Svg svg, int left, int right, int middle) {
    svg.line(List.of(new Svg.Point(left, middle), new Svg.Point(right, middle)), color, thickness);
  }
}
