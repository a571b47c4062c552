package histeq.figure;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import java.awt.geom.Rectangle2D;

/** A plot's frame on the sheet: its grid, ticks and titles, and where a value lies in it. */
record Axes(Axis x, Axis y, Rectangle2D area) {
  /** Room for the ticks and the title, left of the area and below it. */
  static final double LEFT = 66;

  static final double BELOW = 50;
  private static final int RAMP = 7;

  double x(double value) {
    return area.getMinX() + x.place(value) * area.getWidth();
  }

  double y(double value) {
    return area.getMaxY() - y.place(value) * area.getHeight();
  }

  /** Without labels, the plot borrows those of its neighbour below. */
  void paintX(Pen pen, boolean wholeOnly, boolean labelled) {
    double bottom = area.getMaxY();
    for (double tick : x.ticks(area.getWidth() / (x.levels() > 1000 ? 62 : 46), wholeOnly)) {
      double half = Pen.width(x.label(tick), Theme.SMALL) / 2;
      pen.line(x(tick), area.getMinY(), x(tick), bottom, Theme.GRID, Theme.stroke(1));
      if (labelled) {
        pen.text(
            x.label(tick),
            Math.min(x(tick), area.getMaxX() + 8 - half),
            bottom + 19,
            Pen.CENTRE,
            Theme.SMALL,
            Theme.MUTED);
      }
    }
    if (!labelled) {
      return;
    }
    pen.centred(
        x.title(), area.getCenterX(), bottom + 39, area.getWidth() + 10, Theme.BODY, Theme.INK);
    if (x.levels() > 0) {
      paintRamp(
          pen,
          x.levels(),
          new Rectangle2D.Double(x(-0.5), bottom + 2, x(x.levels() - 0.5) - x(-0.5), RAMP));
    }
  }

  /** Without labels, the plot borrows those of its neighbour on the left. */
  void paintY(Pen pen, boolean wholeOnly, boolean labelled) {
    double left = area.getMinX();
    for (double tick : y.ticks(area.getHeight() / 32, wholeOnly)) {
      pen.line(left, y(tick), area.getMaxX(), y(tick), Theme.GRID, Theme.stroke(1));
      if (labelled) {
        pen.text(
            y.label(tick),
            left - 6,
            y(tick),
            Pen.RIGHT,
            Pen.fitting(y.label(tick), Theme.SMALL, 40),
            Theme.MUTED);
      }
    }
    if (labelled) {
      pen.at(left - LEFT + 8, area.getCenterY())
          .turned()
          .centred(y.title(), 0, 0, area.getHeight() + 30, Theme.BODY, Theme.INK);
    }
  }

  void paintFrame(Pen pen) {
    pen.line(
        area.getMinX(),
        area.getMinY(),
        area.getMinX(),
        area.getMaxY(),
        Theme.MUTED,
        Theme.stroke(1));
    pen.line(
        area.getMinX(),
        area.getMaxY(),
        area.getMaxX(),
        area.getMaxY(),
        Theme.MUTED,
        Theme.stroke(1));
  }

  /** The grays that the levels stand for. */
  private static void paintRamp(Pen pen, int levels, Rectangle2D strip) {
    int shades = Math.min(levels, 256);
    GrayImage ramp = GrayImage.generate(new Size(1, shades), shades, (row, column) -> column);
    int width = Math.max(1, (int) Math.round(strip.getWidth() * Theme.SCALE));
    pen.pixels(
        Bitmaps.resample(ColorImage.of(ramp), RAMP * Theme.SCALE, width),
        strip.getX(),
        strip.getY());
    pen.draw(strip, Theme.MUTED, Theme.stroke(0.5));
  }
}
