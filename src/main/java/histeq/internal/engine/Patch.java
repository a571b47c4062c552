package histeq.internal.engine;

import java.util.function.IntUnaryOperator;

/**
 * Paints rectangles of pixels that share four transforms, along one run of rows.
 *
 * <p>The trick, at 8 bits: along a row, the blend of a level is start + i · slope, counting i from
 * the middle. Both share a long, in fixed point with 24 binary places, so a pixel costs one look-up
 * and one multiplication, and the next row one addition for each level. The rare sum that comes too
 * near a tie to trust is redone exactly. Above 8 bits the levels are too many for lines, and only
 * the weights are in fixed point.
 */
final class Patch {
  /** These two bound the error that the fixed-point sums can gather. */
  private static final int MOST_ROWS = 96;

  static final int MOST_COLUMNS = 640;

  /**
   * Each rounding is off by half a unit at most. From a patch's middle that is ½ · 49 · 321, and
   * the product's lower half carries up to 320 more.
   */
  private static final int DOUBT = 1 << 13;

  /** The fraction's bits that are all zero when a sum, raised by ½ + DOUBT, lay that near a tie. */
  private static final long SURE = (1L << 24) - 2L * DOUBT;

  /** Two spare entries make an array a multiple of 32 bytes, so that the next is aligned alike. */
  private static final int LINES = 258;

  private final Plane<?> image;
  private final Plane<?> result;
  private final Run y;

  // The pixels of a deep row to redo. As fields, these take no register from its loop.
  private final int[] doubtful = new int[MOST_COLUMNS];
  private int doubts;

  Patch(Plane<?> image, Plane<?> result, Run y) {
    this.image = image;
    this.result = result;
    this.y = y;
  }

  /**
   * A deep image has no lines to keep exact, and its large tables are worth keeping in the cache.
   */
  static int mostRows(Plane<?> image) {
    return image.levels() <= 256 ? MOST_ROWS : 2 * MOST_ROWS;
  }

  /** Four tables: top left, top right, bottom left, bottom right. */
  private record Corners(char[] a, char[] b, char[] c, char[] d) {
    /** The exact blend, times both wholes. */
    long sum(int v, long left, long right, long up, long down) {
      return up * (left * a[v] + right * b[v]) + down * (left * c[v] + right * d[v]);
    }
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
      blend(x, new Corners(a.table(), b.table(), c.table(), d.table()));
      return;
    }
    for (int row = 0; row < y.length(); row++) {
      for (int i = 0; i < x.length(); i++) {
        int v = image.at(first(x, row) + i);
        long right = x.wayAt(i);
        long top = (x.whole() - right) * topLeft.applyAsInt(v) + right * topRight.applyAsInt(v);
        long bottom =
            (x.whole() - right) * bottomLeft.applyAsInt(v) + right * bottomRight.applyAsInt(v);
        result.set(
            first(x, row) + i,
            RegionLookup.rounded(
                (y.whole() - y.wayAt(row)) * top + y.wayAt(row) * bottom, inverse(x)));
      }
    }
  }

  private void blend(Run x, Corners corners) {
    if (image.levels() <= 256 && x.length() >= 8 && x.length() * y.length() >= 768) {
      byLines(x, corners);
    } else if (image.levels() > 256 && x.whole() <= Short.MAX_VALUE) {
      for (int row = 0; row < y.length(); row++) {
        if (x.outer() || y.outer()) {
          deepEdge(x, corners, row);
        } else {
          deepRow(x, corners, row);
        }
        while (doubts > 0) {
          int column = doubtful[--doubts] - first(x, row);
          exactly(x, corners, row, column, column + 1);
        }
      }
    } else {
      for (int row = 0; row < y.length(); row++) {
        exactly(x, corners, row, 0, x.length());
      }
    }
  }

  /** The tables are made here so that the JVM knows their length, and checks no bounds. */
  private void byLines(Run x, Corners corners) {
    long[] lines = new long[LINES];
    long[] steps = new long[LINES];
    makeLines(x, corners, lines, steps);
    for (int row = 0; row < y.length(); row++) {
      int first = first(x, row);
      int end = first + x.length();
      int middle = first + x.length() / 2;
      for (int i = first; i < end; i += 4) {
        i = whileSure(lines, image.bytes, result.bytes, i, end, middle);
        if (i < end) {
          exactly(x, corners, row, i - first, Math.min(end, i + 4) - first);
        }
      }
      if (!y.outer()) {
        for (int v = 0; v < 256; v++) {
          lines[v] += steps[v];
        }
      }
    }
  }

  /**
   * Paints four pixels at a time, up to the first four that hold a doubt. Returns where that is.
   */
  private static int whileSure(long[] lines, byte[] in, byte[] out, int from, int to, int middle) {
    int i = from;
    // (slope·2³² + start) · (2³² + i) has start + i · slope in its upper half.
    for (long place = (1L << 32) + from - middle; i < to - 3; i += 4, place += 4) {
      long a = (lines[in[i] & 0xff] * place) >>> 32;
      long b = (lines[in[i + 1] & 0xff] * (place + 1)) >>> 32;
      long c = (lines[in[i + 2] & 0xff] * (place + 2)) >>> 32;
      long d = (lines[in[i + 3] & 0xff] * (place + 3)) >>> 32;
      if ((a & SURE) == 0 || (b & SURE) == 0 || (c & SURE) == 0 || (d & SURE) == 0) {
        break;
      }
      out[i] = (byte) (a >>> 24);
      out[i + 1] = (byte) (b >>> 24);
      out[i + 2] = (byte) (c >>> 24);
      out[i + 3] = (byte) (d >>> 24);
    }
    return i;
  }

  private void exactly(Run x, Corners corners, int row, int from, int to) {
    long down = y.wayAt(row);
    long up = y.whole() - down;
    double inverse = inverse(x);
    long right = x.wayAt(from);
    for (int i = first(x, row) + from, end = i + to - from; i < end; i++) {
      result.set(
          i,
          RegionLookup.rounded(
              corners.sum(image.at(i), x.whole() - right, right, up, down), inverse));
      right += x.step();
    }
  }

  /**
   * The weights downwards have 48 binary places and are a shade too large, by less than 2³⁴ in the
   * sum. So at a tie, the 14 places above those are all zero.
   */
  private void deepRow(Run x, Corners corners, int row) {
    char[] in = image.chars;
    char[] out = result.chars;
    double unit = 0x1p48 * inverse(x);
    long down = (long) ((double) y.wayAt(row) * unit) + 2;
    long up = (long) ((double) (y.whole() - y.wayAt(row)) * unit) + 2;
    long whole = x.whole();
    long way = x.way();
    for (int i = first(x, row), end = i + x.length(); i < end; i++, way += 2) {
      int v = in[i];
      long left = up * corners.a[v] + down * corners.c[v];
      long right = up * corners.b[v] + down * corners.d[v];
      long sum = ((left * whole + (right - left) * way) >>> 34) + (1 << 13);
      if ((sum & 0x3fff) == 0) {
        doubtful[doubts++] = i;
      }
      out[i] = (char) (sum >>> 14);
    }
  }

  /** Beyond the outermost centres two of the four weights are 0, and their tables are spared. */
  private void deepEdge(Run x, Corners corners, int row) {
    char[] in = image.chars;
    char[] out = result.chars;
    boolean across = y.outer();
    boolean early = (across ? y : x).way() == 0;
    char[] near = early ? corners.a : across ? corners.c : corners.b;
    char[] far = !early ? corners.d : across ? corners.b : corners.c;
    long whole = (across ? x : y).whole();
    long way = across ? x.way() : y.wayAt(row);
    long step = x.step();
    double inverse = 1 / (double) whole;
    for (int i = first(x, row), end = i + x.length(); i < end; i++, way += step) {
      int v = in[i];
      out[i] = (char) RegionLookup.rounded((whole - way) * near[v] + way * far[v], inverse);
    }
  }

  private void makeLines(Run x, Corners corners, long[] lines, long[] steps) {
    double a = (double) x.wayAt(x.length() / 2) / (double) x.whole();
    double b = (double) y.wayAt(y.length() / 2) / (double) y.whole();
    double stepA = (double) x.step() / (double) x.whole();
    double stepB = (double) y.step() / (double) y.whole();
    for (int v = 0; v < image.levels(); v++) {
      int across = corners.b[v] - corners.a[v];
      int down = corners.c[v] - corners.a[v];
      double twist = corners.d[v] - corners.c[v] - across;
      double acrossHere = across + b * twist;
      lines[v] =
          (fixed(stepA * acrossHere) << 32)
              + fixed(corners.a[v] + b * down + a * acrossHere)
              + (1 << 23)
              + DOUBT;
      steps[v] = (fixed(stepA * stepB * twist) << 32) + fixed(stepB * (down + a * twist));
      lines[v] -= y.length() / 2 * steps[v];
    }
  }

  /** The sum's last bit is worth 2^−24, so its low bits are the value in fixed point. */
  private static long fixed(double value) {
    return Double.doubleToRawLongBits(value + 0x1.8p28) - Double.doubleToRawLongBits(0x1.8p28);
  }

  private int first(Run x, int row) {
    return (y.start() + row) * image.columns() + x.start();
  }

  private double inverse(Run x) {
    return 1 / ((double) x.whole() * (double) y.whole());
  }
}
