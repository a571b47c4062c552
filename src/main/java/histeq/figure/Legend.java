package histeq.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keys and their labels, in as many lines as the width calls for. It never covers the data. */
record Legend(List<Entry> entries) {
  static final double KEY = 28;
  private static final double LINE = 24;

  /** A label, and how to draw its key to the right of the origin. */
  record Entry(String label, Consumer<Pen> key) {
    static Entry swatch(String label, Color color) {
      return new Entry(label, pen -> pen.fill(new Rectangle2D.Double(KEY - 18, -7, 18, 14), color));
    }

    static Entry line(String label, Color color) {
      return new Entry(label, pen -> pen.outline(new Line2D.Double(6, 0, KEY, 0), color, 3));
    }

    static Entry dot(String label, Color color) {
      return new Entry(label, pen -> pen.dot(KEY - 7, 0, 5, color));
    }

    double width() {
      return KEY + 6 + Pen.width(label, Theme.BODY);
    }
  }

  double height(double width) {
    return entries.isEmpty() ? 0 : places(width).get(entries.size() - 1).getY() + LINE / 2 + 6;
  }

  void paint(Pen pen, double width) {
    List<Point2D> places = places(width);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Pen here = pen.at(places.get(i).getX(), places.get(i).getY());
      entry.key().accept(here);
      here.text(
          entry.label(),
          KEY + 6,
          0,
          Pen.LEFT,
          Pen.fitting(entry.label(), Theme.BODY, width - KEY - 6),
          Theme.INK);
    }
  }

  private List<Point2D> places(double width) {
    List<Point2D> places = new ArrayList<>();
    double x = 0;
    double y = LINE / 2 - 2;
    for (Entry entry : entries) {
      if (x > 0 && x + entry.width() > width) {
        x = 0;
        y += LINE;
      }
      places.add(new Point2D.Double(x, y));
      x += entry.width() + 16;
    }
    return places;
  }
}
