package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.internal.Cores;
import histeq.internal.Raw;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What the fast sliding windows share. They count in padded coordinates, in which the window of
 * pixel (r, c) starts at (r, c), and they update a histogram as it moves instead of recounting.
 * Each thread slides one down a band of rows.
 */
abstract class SlidingWindow {
  final int height;
  final int width;
  final Bins bins;
  final GrayImage image;
  final GrayImage binned;

  /** For each padded row and column, the image's own that stands there, or −1. */
  final int[] sourceRow;

  final int[] sourceColumn;

  /** Whether what lies beyond the image counts, as black. */
  final boolean countsOutside;

  final ClipLimit limit;
  private int cappedPixels;
  private int cap;

  SlidingWindow(SlidingEqualization method, GrayImage image, GrayImage binned, Bins bins) {
    this.image = image;
    this.binned = binned;
    this.bins = bins;
    height = method.window().rows();
    width = method.window().columns();
    limit = ClipLimit.of(method.clip());
    countsOutside = method.padding() == Padding.ZERO;
    sourceRow = sources(method.padding(), image.rows(), height);
    sourceColumn = sources(method.padding(), image.columns(), width);
  }

  static GrayImage apply(SlidingEqualization method, GrayImage image, Bins bins) {
    GrayImage binned = bins.binned(image);
    GrayImage result = Raw.blank(image, image.levels());
    boolean packs =
        method.clip() == 0
            && image.levels() <= 256
            && method.window().area() <= PackedWindow.MOST_PIXELS;
    Cores.inShares(
        image.rows(),
        4,
        (from, to) -> {
          SlidingWindow window =
              packs
                  ? new PackedWindow(method, image, bins)
                  : bins.count() <= 256
                      ? new ColumnWindow(method, image, binned, bins)
                      : new SnakeWindow(method, image, binned, bins);
          window.slide(from, to, result);
        });
    return result;
  }

  private static int[] sources(Padding padding, int length, int side) {
    return IntStream.range(0, length + side - 1)
        .map(i -> padding.source(i - side / 2, length))
        .toArray();
  }

  /** Writes these rows of the result. */
  abstract void slide(int from, int to, GrayImage result);

  /** The cap for a window of n pixels. Only a shrinking window ever changes it. */
  final int cap(int n) {
    if (n != cappedPixels) {
      cappedPixels = n;
      cap = (int) limit.cap(n, bins.count());
    }
    return cap;
  }

  /**
   * The new level of a pixel whose window holds n pixels.
   *
   * @param keptBelow the pixels in the lowest so many bins, with each bin cut at the cap
   */
  final int result(int level, int n, IntToLongFunction keptBelow) {
    if (limit.isOff()) {
      return (int) ((image.levels() - 1) * keptBelow.applyAsLong(level + 1) / n);
    }
    long excess = n - keptBelow.applyAsLong(bins.count());
    long share = bins.interpolate(level, keptBelow) + bins.covered(level) * excess;
    return (int) ((image.levels() - 1) * share / ((long) n * bins.width()));
  }
}
