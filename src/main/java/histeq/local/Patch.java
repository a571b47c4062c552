package histeq.local;

import histeq.image.GrayImage;
import histeq.internal.Raw;
import java.util.function.IntUnaryOperator;

/**
 * Paints rectangles of pixels that share four transforms, along one run of rows.
 *
 * <p>The trick, at 8 bits: along a row, the blend of a level is start + i · slope. Both share a
 * long, in fixed point with 24 binary places, so a pixel costs one look-up and one multiplication,
 * and the next row one addition for each level. The rare sum that comes too near a tie to trust is
 * redone exactly.
 */
final class Patch {
  /** These two bound the error that the fixed-point sums can gather. */
  static final int MOST_ROWS = 32;

  static final int MOST_COLUMNS = 1000;

  private static final double ONE = 1 << 24;

  /** Each rounding is off by half a unit at most: ½ · 32 rows · 1001 columns is under this. */
  private static final int DOUBT = 1 << 14;

  /** The fraction's bits that are all zero when a sum, raised by ½ + DOUBT, lay that near a tie. */
  private static final long SURE = ((1L << 24) - 2L * DOUBT) << 32;

  private final GrayImage image;
  private final GrayImage result;
  private final Run y;
  private final long[] lines = new long[256];
  private final long[] steps = new long[256];

  Patch(GrayImage image, GrayImage result, Run y) {
    this.image = image;
    this.result = result;
    this.y = y;
  }

  /** Four tables: top left, top right, bottom left, bottom right. */
  private static final class Corners {
    final char[] a;
    final char[] b;
    final char[] c;
    final char[] d;

    Corners(RegionLookup a, RegionLookup b, RegionLookup c, RegionLookup d) {
      this.a = a.table;
      this.b = b.table;
      this.c = c.table;
      this.d = d.table;
    }

    /** The exact blend, times both wholes. */
    long sum(int v, long left, long right, long up, long down) {
      return up * (left * a[v] + right * b[v]) + down * (left * c[v] + right * d[v]);
    }
  }

  void lookUp(Run x, IntUnaryOperator own) {
    for (int row = 0; row < y.length(); row++) {
      for (int i = first(x, row), end = i + x.length(); i < end; i++) {
        Raw.set(result, i, own.applyAsInt(Raw.get(image, i)));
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
      blend(x, new Corners(a, b, c, d));
      return;
    }
    for (int row = 0; row < y.length(); row++) {
      for (int i = 0; i < x.length(); i++) {
        int v = Raw.get(image, first(x, row) + i);
        long right = x.wayAt(i);
        long top = (x.whole() - right) * topLeft.applyAsInt(v) + right * topRight.applyAsInt(v);
        long bottom =
            (x.whole() - right) * bottomLeft.applyAsInt(v) + right * bottomRight.applyAsInt(v);
        Raw.set(
            result,
            first(x, row) + i,
            RegionLookup.rounded(
                (y.whole() - y.wayAt(row)) * top + y.wayAt(row) * bottom, whole(x)));
      }
    }
  }

  private void blend(Run x, Corners corners) {
    boolean worthLines =
        image.levels() <= 256 && x.length() >= 32 && x.length() * y.length() >= 1024;
    if (worthLines) {
      makeLines(x, corners);
    }
    for (int row = 0; row < y.length(); row++) {
      if (worthLines) {
        rowByLines(x, corners, row);
        for (int v = 0; v < 256; v++) {
          lines[v] += steps[v];
        }
      } else {
        rowExactly(x, corners, row);
      }
    }
  }

  private void rowExactly(Run x, Corners corners, int row) {
    long down = y.wayAt(row);
    long up = y.whole() - down;
    double whole = whole(x);
    long right = x.way();
    for (int i = first(x, row), end = i + x.length(); i < end; i++) {
      Raw.set(
          result,
          i,
          RegionLookup.rounded(
              corners.sum(Raw.get(image, i), x.whole() - right, right, up, down), whole));
      right += x.step();
    }
  }

  private void makeLines(Run x, Corners corners) {
    double unit = ONE / whole(x);
    long left = x.whole() - x.way();
    long up = y.whole() - y.way();
    for (int v = 0; v < image.levels(); v++) {
      long start = corners.sum(v, left, x.way(), up, y.way());
      long slope = corners.sum(v, -x.step(), x.step(), up, y.way());
      long startStep = corners.sum(v, left, x.way(), -y.step(), y.step());
      long slopeStep = corners.sum(v, -x.step(), x.step(), -y.step(), y.step());
      lines[v] = ((fixed(start, unit) + (1 << 23) + DOUBT) << 32) + fixed(slope, unit);
      steps[v] = (fixed(startStep, unit) << 32) + fixed(slopeStep, unit);
    }
  }

  private static long fixed(long value, double unit) {
    return Double.doubleToRawLongBits((double) value * unit + 0x1.8p52)
        - Double.doubleToRawLongBits(0x1.8p52);
  }

  private void rowByLines(Run x, Corners corners, int row) {
    byte[] in = Raw.bytes(image);
    byte[] out = Raw.bytes(result);
    int first = first(x, row);
    int end = first + x.length();
    for (int i = untilDoubt(lines, in, out, first, first, end);
        i < end;
        i = untilDoubt(lines, in, out, first, i + 1, end)) {
      long right = x.wayAt(i - first);
      out[i] =
          (byte)
              RegionLookup.rounded(
                  corners.sum(
                      in[i] & 0xff,
                      x.whole() - right,
                      right,
                      y.whole() - y.wayAt(row),
                      y.wayAt(row)),
                  whole(x));
    }
  }

  /** (start·2³² + slope) · (i·2³² + 1) has start + i · slope in its upper half. */
  private static int untilDoubt(long[] lines, byte[] in, byte[] out, int first, int from, int end) {
    long place = ((long) (from - first) << 32) + 1;
    for (int i = from; i < end; i++) {
      long sum = lines[in[i] & 0xff] * place;
      if ((sum & SURE) == 0) {
        return i;
      }
      out[i] = (byte) (sum >>> 56);
      place += 1L << 32;
    }
    return end;
  }

  private int first(Run x, int row) {
    return (y.start() + row) * image.columns() + x.start();
  }

  private double whole(Run x) {
    return (double) x.whole() * (double) y.whole();
  }
}
