package histeq.internal.engine;

import java.util.function.IntUnaryOperator;

/** Paints one run of rows from left to right, each {@link Patch} in the way that suits its size. */
final class Band {
  private static final int MOST_DEEP_ROWS = 512;

  private final Plane<?> image;
  private final Plane<?> result;
  private final Run y;
  private final Lanes lanes = new Lanes();

  Band(Plane<?> image, Plane<?> result, Run y) {
    this.image = image;
    this.result = result;
    this.y = y;
    if (image.levels() <= 256) {
      // Lines work in place. One long copy fetches the band sooner than its short rows would.
      int first = y.start() * image.columns();
      System.arraycopy(image.bytes, first, result.bytes, first, y.length() * image.columns());
    }
  }

  /** Each deep band packs its tables anew, so there are only enough to keep the cores busy. */
  static int mostRows(Plane<?> image) {
    int share = Math.min(MOST_DEEP_ROWS, image.rows() / 4 / Cores.count());
    return image.levels() <= 256 ? Lines.MOST_ROWS : Math.max(Lines.MOST_ROWS, share);
  }

  void lookUp(Run x, IntUnaryOperator own) {
    for (int row = 0; row < y.length(); row++) {
      for (int i = first(x, row), end = i + x.length(); i < end; i++) {
        result.set(i, own.applyAsInt(image.at(i)));
      }
    }
  }

  void blend(
      Run x,
      IntUnaryOperator topLeft,
      IntUnaryOperator topRight,
      IntUnaryOperator bottomLeft,
      IntUnaryOperator bottomRight) {
    if (topLeft instanceof RegionLookup a
        && topRight instanceof RegionLookup b
        && bottomLeft instanceof RegionLookup c
        && bottomRight instanceof RegionLookup d) {
      paint(new Patch(image, result, y, x, a.table(), b.table(), c.table(), d.table()));
      return;
    }
    double inverse = 1 / ((double) x.whole() * (double) y.whole());
    for (int row = 0; row < y.length(); row++) {
      for (int i = 0; i < x.length(); i++) {
        int v = image.at(first(x, row) + i);
        long right = x.wayAt(i);
        long top = (x.whole() - right) * topLeft.applyAsInt(v) + right * topRight.applyAsInt(v);
        long bottom =
            (x.whole() - right) * bottomLeft.applyAsInt(v) + right * bottomRight.applyAsInt(v);
        long sum = (y.whole() - y.wayAt(row)) * top + y.wayAt(row) * bottom;
        result.set(first(x, row) + i, RegionLookup.rounded(sum, inverse));
      }
    }
  }

  private void paint(Patch patch) {
    Run x = patch.x();
    boolean deep = image.levels() > 256;
    boolean edge = x.outer() || y.outer();
    if (!deep && x.length() >= 8 && patch.area() >= 768) {
      Lines.paint(patch);
    } else if (deep && !edge && x.length() >= 32 && 2 * patch.area() >= image.levels()) {
      lanes.paint(patch);
    } else {
      for (int row = 0; row < y.length(); row++) {
        if (deep && edge) {
          patch.paintDeepEdge(row);
        } else {
          patch.paint(row, 0, x.length());
        }
      }
    }
  }

  private int first(Run x, int row) {
    return (y.start() + row) * image.columns() + x.start();
  }
}
