package rechenwerk.core;

import java.util.List;

/**
 * Draws a picture as SVG, one element to a line so that approvals differ readably. Coordinates are
 * whole pixels, which print alike everywhere. Text always stays text.
 */
public final class Svg {
  /** The size of all text. */
  public static final int FONT_SIZE = 13;

  /** The advance of one character of {@link #code}, rounded up. */
  public static final int CODE_WIDTH = 8;

  /** The book's palette. */
  public enum Color {
    INK("#2b2925"),
    GREY("#6f6a60"),
    RULE("#dcd6c8"),
    PAPER("#ffffff"),
    RED("#a23b2a"),
    BLUE("#25608f"),
    GREEN("#3c7039"),
    OCHRE("#94690f");

    private final String hex;

    Color(String hex) {
      this.hex = hex;
    }
  }

  /** Which part of a text stands at its point. */
  public enum Anchor {
    START("start"),
    MIDDLE("middle"),
    END("end");

    private final String keyword;

    Anchor(String keyword) {
      this.keyword = keyword;
    }
  }

  /** A point, measured right and down from the top left corner. */
  public record Point(int left, int top) {}

  /** A point in tenths of a pixel, for curves that whole pixels would make jagged. */
  public record FinePoint(int left, int top) {
    /** The parts of a pixel. */
    public static final int PER_PIXEL = 10;
  }

  /** How a {@link #path} is drawn. The width is in tenths of a pixel. */
  public record Pen(Color color, int width, boolean dashed) {}

  private static final String DASHES = "60 50";

  private final StringBuilder elements = new StringBuilder();

  /** How wide {@link #code} draws a text. */
  public static int codeWidth(String text) {
    return text.codePointCount(0, text.length()) * CODE_WIDTH;
  }

  /** A line through the points. */
  public void line(List<Point> points, Color color, int width) {
    List<String> pairs = points.stream().map(point -> point.left() + "," + point.top()).toList();
    elements.append("<polyline").append(attribute("points", String.join(" ", pairs)));
    elements.append(attribute("fill", "none")).append(attribute("stroke", color.hex));
    elements.append(attribute("stroke-width", width)).append("/>\n");
  }

  /** Lines through each run of points, as one element. A run of one point is a dot. */
  public void path(List<List<FinePoint>> runs, Pen pen) {
    StringBuilder moves = new StringBuilder();
    for (List<FinePoint> run : runs) {
      char lead = 'M';
      for (FinePoint point : run) {
        moves.append(lead).append(point.left()).append(',').append(point.top());
        lead = ' ';
      }
      moves.append(run.size() == 1 ? "h0" : "");
    }
    elements.append("<path").append(attribute("transform", "scale(.1)"));
    elements.append(attribute("fill", "none")).append(attribute("stroke", pen.color().hex));
    elements.append(attribute("stroke-width", pen.width()));
    elements.append(attribute("stroke-linecap", "round"));
    elements.append(attribute("stroke-linejoin", "round"));
    elements.append(pen.dashed() ? attribute("stroke-dasharray", DASHES) : "");
    elements.append(attribute("d", moves.toString())).append("/>\n");
  }

  /** A filled circle. */
  public void dot(Point centre, int radius, Color color) {
    elements.append("<circle").append(attribute("cx", centre.left()));
    elements.append(attribute("cy", centre.top())).append(attribute("r", radius));
    elements.append(attribute("fill", color.hex)).append("/>\n");
  }

  /** A rounded frame that hides what lies behind it. */
  public void box(Point corner, int width, int height, Color color) {
    elements.append("<rect").append(attribute("x", corner.left()));
    elements.append(attribute("y", corner.top())).append(attribute("width", width));
    elements.append(attribute("height", height)).append(attribute("rx", 4));
    elements.append(attribute("fill", Color.PAPER.hex)).append(attribute("stroke", color.hex));
    elements.append("/>\n");
  }

  /** Prose, with its baseline at the point. */
  public void label(Point point, Anchor anchor, Color color, String text) {
    text(point, anchor, color, "sans-serif", text);
  }

  /** Program text in a fixed pitch, with its baseline at the point. */
  public void code(Point point, Anchor anchor, Color color, String text) {
    text(point, anchor, color, "monospace", text);
  }

  /** The finished file. The title is what a screen reader says. */
  public String document(String title, int width, int height) {
    return "<svg"
        + attribute("xmlns", "http://www.w3.org/2000/svg")
        + attribute("width", width)
        + attribute("height", height)
        + attribute("viewBox", "0 0 " + width + " " + height)
        + attribute("font-size", FONT_SIZE)
        + ">\n<title>"
        + Markup.escape(title)
        + "</title>\n<rect width=\"100%\" height=\"100%\""
        + attribute("fill", Color.PAPER.hex)
        + "/>\n"
        + elements
        + "</svg>\n";
  }

  private void text(Point point, Anchor anchor, Color color, String family, String text) {
    elements.append("<text").append(attribute("x", point.left()));
    elements.append(attribute("y", point.top())).append(attribute("text-anchor", anchor.keyword));
    elements.append(attribute("font-family", family)).append(attribute("fill", color.hex));
    elements.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  private static String attribute(String name, int value) {
    return attribute(name, Integer.toString(value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }
}
