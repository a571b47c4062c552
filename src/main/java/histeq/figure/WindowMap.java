package histeq.figure;

import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Pixel;
import histeq.image.Size;
import histeq.local.Region;
import histeq.local.SlidingEqualization;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A sliding window on the pixels, with the padding that it reaches into. */
final class WindowMap {
  /** A larger window is drawn from every few pixels. */
  private static final int MOST_SAMPLES = 1024;

  private WindowMap() {}

  static Figure of(GrayImage image, SlidingEqualization method, Pixel pixel) {
    int level = image.get(pixel.row(), pixel.column());
    Region window = method.windowOf(pixel.row(), pixel.column());
    int[] rows = reach(window.top(), window.size().rows(), image.rows());
    int[] columns = reach(window.left(), window.size().columns(), image.columns());
    Region area =
        new Region(rows[0], columns[0], new Size(rows[1] - rows[0], columns[1] - columns[0]));
    List<Legend.Entry> legend =
        new ArrayList<>(
            List.of(
                Legend.Entry.line("window", Theme.ORANGE),
                Legend.Entry.line("pixel", Theme.VERMILION)));
    boolean numbered = Math.max(area.size().rows(), area.size().columns()) <= 13;
    if (numbered) {
      legend.add(Legend.Entry.dot("≤ " + level, Theme.GREEN));
    }
    Region whole = new Region(0, 0, image.size());
    boolean overhangs =
        !whole.contains(rows[0], columns[0]) || !whole.contains(rows[1] - 1, columns[1] - 1);
    if (overhangs) {
      legend.add(Legend.Entry.line("edge", Theme.SKY));
    }
    return new Ruled(
        area.size(),
        ruler(rows),
        ruler(columns),
        legend,
        "The "
            + window.size()
            + " window of pixel "
            + pixel
            + ", with "
            + method.padding()
            + " padding.",
        (pen, frame) -> {
          new Picture(padded(image, method.padding(), area)).paint(pen, frame);
          if (method.padding() == Padding.SHRINK) {
            java.awt.geom.Area nothing = new java.awt.geom.Area(frame.area());
            nothing.subtract(new java.awt.geom.Area(box(frame, area, whole)));
            pen.fill(nothing, Theme.PAPER);
          }
          if (overhangs) {
            pen.clipped(frame.area()).outline(box(frame, area, whole), Theme.SKY, 3);
          }
          pen.outline(box(frame, area, window), Theme.ORANGE, 3.5);
          pen.outline(
              box(frame, area, new Region(pixel.row(), pixel.column(), new Size(1, 1))),
              Theme.VERMILION,
              3);
          if (numbered) {
            markCounted(
                pen, frame, area, window, (r, c) -> method.padding().level(image, r, c), level);
          }
        });
  }

  private static void markCounted(
      Pen pen,
      Picture.Frame frame,
      Region area,
      Region window,
      IntBinaryOperator levels,
      int level) {
    for (int n = 0; n < window.size().area(); n++) {
      int row = window.top() + n / window.size().columns();
      int column = window.left() + n % window.size().columns();
      int neighbour = levels.applyAsInt(row, column);
      if (neighbour >= 0 && neighbour <= level) {
        pen.dot(
            frame.x(column - area.left() + 0.8),
            frame.y(row - area.top() + 0.2),
            frame.scale() / 12,
            Theme.GREEN);
      }
    }
  }

  /** The window's start and end on one axis, with a margin wherever the image goes on. */
  private static int[] reach(int start, int side, int length) {
    int margin = side <= 3 ? 2 : Math.max(1, side / 4);
    return new int[] {
      Math.min(start, Math.max(0, start - margin)),
      Math.max(start + side, Math.min(length, start + side + margin))
    };
  }

  private static Ruled.Ruler ruler(int[] reach) {
    return new Ruled.Ruler(IntStream.range(reach[0], reach[1]).boxed().toList(), 0.5 - reach[0]);
  }

  private static GrayImage padded(GrayImage image, Padding padding, Region area) {
    int stride = 1 + Math.max(area.size().rows(), area.size().columns()) / MOST_SAMPLES;
    return GrayImage.generate(
        new Size(
            Math.max(1, area.size().rows() / stride), Math.max(1, area.size().columns() / stride)),
        image.levels(),
        (r, c) ->
            Math.max(0, padding.level(image, area.top() + r * stride, area.left() + c * stride)));
  }

  private static Rectangle2D box(Picture.Frame frame, Region area, Region part) {
    return frame.box(
        part.top() - area.top(),
        part.left() - area.left(),
        part.size().rows(),
        part.size().columns());
  }
}
