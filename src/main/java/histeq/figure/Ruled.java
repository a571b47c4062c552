package histeq.figure;

import histeq.image.Size;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A map of some pixels, with rulers for rows and columns, and a legend below. */
final class Ruled extends Figure {
  private static final double LEFT = 62;
  private static final double TOP = 46;
  private static final double RIGHT = 18;
  private static final double MAX_HEIGHT = 430;
  private static final double MAX_CELL = 48;

  /** Draws what the map shows. */
  interface Content {
    void paint(Pen pen, Picture.Frame frame);
  }

  /**
   * The numbers along one side.
   *
   * @param shift from a number to its place in the frame: if the frame starts at 0, then 0 is a
   *     pixel's edge and 0.5 its middle
   */
  record Ruler(List<Integer> ticks, double shift) {}

  private final Size size;
  private final Ruler rows;
  private final Ruler columns;
  private final Legend legend;
  private final String alt;
  private final Content content;

  Ruled(
      Size size,
      Ruler rows,
      Ruler columns,
      List<Legend.Entry> legend,
      String alt,
      Content content) {
    this.size = size;
    this.rows = rows;
    this.columns = columns;
    this.legend = new Legend(legend);
    this.alt = alt;
    this.content = content;
  }

  @Override
  double width() {
    return Math.max(420, LEFT + RIGHT + frame(760).area().getWidth());
  }

  @Override
  double inset() {
    return LEFT - RIGHT;
  }

  @Override
  double height(double width) {
    return frame(width).area().getMaxY() + 12 + legend.height(width - legendLeft(width));
  }

  @Override
  void paint(Pen pen, double width, double height) {
    Picture.Frame frame = frame(width);
    Rectangle2D area = frame.area();
    content.paint(pen, frame);
    double room = 12 + Pen.width(Integer.toString(size.columns()), Theme.SMALL);
    for (int tick : spaced(columns.ticks(), room / frame.scale())) {
      double x = frame.x(tick + columns.shift());
      pen.line(x, TOP - 5, x, TOP, Theme.MUTED, Theme.stroke(1));
      pen.text(label(tick), x, TOP - 14, Pen.CENTRE, Theme.SMALL, Theme.MUTED);
    }
    for (int tick : spaced(rows.ticks(), 18 / frame.scale())) {
      double y = frame.y(tick + rows.shift());
      pen.line(area.getX() - 5, y, area.getX(), y, Theme.MUTED, Theme.stroke(1));
      pen.text(label(tick), area.getX() - 8, y, Pen.RIGHT, Theme.SMALL, Theme.MUTED);
    }
    pen.text("column", area.getCenterX(), 9, Pen.CENTRE, Theme.BODY, Theme.INK);
    pen.at(area.getX() - LEFT + 8, area.getCenterY())
        .turned()
        .text("row", 0, 0, Pen.CENTRE, Theme.BODY, Theme.INK);
    legend.paint(pen.at(legendLeft(width), area.getMaxY() + 12), width - legendLeft(width));
  }

  private double legendLeft(double width) {
    double wanted = legend.entries().stream().mapToDouble(entry -> entry.width() + 16).sum();
    return Math.max(0, (width + inset() - wanted) / 2);
  }

  private Picture.Frame frame(double width) {
    double room = width - LEFT - RIGHT;
    double scale = Math.min(MAX_CELL, Math.min(room / size.columns(), MAX_HEIGHT / size.rows()));
    double used = scale * size.columns();
    return new Picture.Frame(
        new Rectangle2D.Double(LEFT + (room - used) / 2, TOP, used, scale * size.rows()), size);
  }

  /** Leaves out ticks whose labels would collide. */
  private static List<Integer> spaced(List<Integer> ticks, double least) {
    List<Integer> kept = new ArrayList<>();
    for (int tick : ticks) {
      if (kept.isEmpty() || tick - kept.get(kept.size() - 1) >= least) {
        kept.add(tick);
      }
    }
    return kept;
  }

  private static String label(int tick) {
    return Integer.toString(tick).replace('-', '−');
  }

  @Override
  public String alt() {
    return alt;
  }
}
