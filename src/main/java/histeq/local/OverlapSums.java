package histeq.local;

import histeq.histogram.Fraction;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Cores;
import histeq.internal.Raw;
import histeq.internal.Stop;
import java.util.function.IntUnaryOperator;

/**
 * The loop behind {@link OverlapEqualization}. The tricks: sums are kept for only a band of rows at
 * a time; and as a window's weight is a product, so is the sum of the weights at a pixel.
 */
final class OverlapSums {
  /** The sums that all the threads together may hold. */
  private static final int MOST_SUMS = 1 << 22;

  private OverlapSums() {}

  static GrayImage apply(GrayImage image, Size window, int[] tops, int[] lefts, RegionRule rule) {
    GrayImage result = Raw.blank(image, image.levels());
    int width = image.columns();
    long[] down = weights(tops, window.rows(), image.rows());
    long[] across = weights(lefts, window.columns(), width);
    int band =
        Math.max(
            1, Math.min(MOST_SUMS / Cores.count() / width, (image.rows() - 1) / Cores.count() + 1));
    Cores.inParts(
        image.rows(),
        band,
        (from, to) -> {
          long[] sums = new long[(to - from) * width];
          for (int top : tops) {
            for (int i = 0; i < lefts.length && top < to && top + window.rows() > from; i++) {
              Stop.ifAsked();
              Region region = new Region(top, lefts[i], window);
              add(
                  image,
                  region,
                  RegionLookup.of(image, region, rule, RegionLookup.QUICKEST),
                  from,
                  to,
                  sums);
            }
          }
          for (int row = from; row < to; row++) {
            for (int column = 0; column < width; column++) {
              Raw.set(
                  result,
                  row * width + column,
                  new Fraction(sums[(row - from) * width + column], down[row] * across[column])
                      .round());
            }
          }
        });
    return result;
  }

  private static void add(
      GrayImage image, Region window, IntUnaryOperator lookup, int from, int to, long[] sums) {
    Size size = window.size();
    for (int row = Math.max(from, window.top());
        row < Math.min(to, window.top() + size.rows());
        row++) {
      long weight = OverlapEqualization.tent(row - window.top(), size.rows());
      int pixel = row * image.columns() + window.left();
      int sum = pixel - from * image.columns();
      for (int i = 0; i < size.columns(); i++) {
        sums[sum + i] +=
            weight
                * OverlapEqualization.tent(i, size.columns())
                * lookup.applyAsInt(Raw.get(image, pixel + i));
      }
    }
  }

  private static long[] weights(int[] starts, int side, int length) {
    long[] weights = new long[length];
    for (int start : starts) {
      for (int i = 0; i < side; i++) {
        weights[start + i] += OverlapEqualization.tent(i, side);
      }
    }
    return weights;
  }
}
