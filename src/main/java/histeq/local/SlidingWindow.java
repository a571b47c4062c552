package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.image.GrayImage;
import histeq.image.Padding;
import java.util.stream.IntStream;

/**
 * What the two fast sliding windows share. They count in padded coordinates, in which the window of
 * pixel (r, c) starts at (r, c), and they update a histogram as it moves instead of recounting.
 */
abstract class SlidingWindow implements GrayImage.RowFiller {
  final int height;
  final int width;
  final Bins bins;
  final GrayImage binned;

  /** For each padded row and column, the image's own that stands there, or −1. */
  final int[] sourceRow;

  final int[] sourceColumn;

  /** Whether what lies beyond the image counts, as black. */
  final boolean countsOutside;

  private final GrayImage image;
  private final ClipLimit limit;
  private int cappedPixels;
  private int cap;

  SlidingWindow(SlidingEqualization method, GrayImage image, Bins bins) {
    this.image = image;
    this.bins = bins;
    height = method.window().rows();
    width = method.window().columns();
    binned = bins.binned(image);
    limit = ClipLimit.of(method.clip());
    countsOutside = method.padding() == Padding.ZERO;
    sourceRow = sources(method.padding(), image.rows(), height);
    sourceColumn = sources(method.padding(), image.columns(), width);
  }

  private static int[] sources(Padding padding, int length, int side) {
    return IntStream.range(0, length + side - 1)
        .map(i -> padding.source(i - side / 2, length))
        .toArray();
  }

  /** The pixels in the lowest {@code count} bins of the window, with each bin cut at the cap. */
  abstract long keptBelow(int count, int cap);

  /** The new level of a pixel whose window, of n pixels, has been counted. */
  final int result(int row, int column, int n) {
    if (n != cappedPixels) {
      cappedPixels = n;
      cap = (int) limit.cap(n, bins.count());
    }
    int level = image.get(row, column);
    if (limit.isOff()) {
      return (int) ((image.levels() - 1) * keptBelow(level + 1, Integer.MAX_VALUE) / n);
    }
    long excess = n - keptBelow(bins.count(), cap);
    long share =
        bins.interpolate(level, count -> keptBelow(count, cap)) + bins.covered(level) * excess;
    return (int) ((image.levels() - 1) * share / ((long) n * bins.width()));
  }
}
