package histeq.internal.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What the fast sliding windows share. They count in padded coordinates, in which the window of
 * pixel (r, c) starts at (r, c), and they update a histogram as it moves instead of recounting. Two
 * threads share a band of rows: one slides down it and one up until they meet, so that a slow core
 * holds nobody up and no window has to be counted afresh.
 */
public abstract class SlidingWindow {
  final int height;
  final int width;
  final Bins bins;
  final Plane<?> image;
  final Plane<?> binned;
  final int[] sourceRow;
  final int[] sourceColumn;
  final boolean countsOutside;
  final boolean clips;
  private final IntUnaryOperator capOf;
  private int cappedPixels;
  private int cap;

  /**
   * The padding and the limit, as numbers.
   *
   * @param sourceRow for each padded row, the image's own that stands there, or −1
   * @param disc whether only the disc that fills the window counts
   * @param countsOutside whether what lies at a −1 counts, as black
   * @param capOf the cap for a window of so many pixels
   */
  public record Setup(
      int[] sourceRow,
      int[] sourceColumn,
      boolean disc,
      boolean countsOutside,
      Bins bins,
      boolean clips,
      IntUnaryOperator capOf) {}

  SlidingWindow(Setup setup, Plane<?> image, Plane<?> binned) {
    this.image = image;
    this.binned = binned;
    sourceRow = setup.sourceRow;
    sourceColumn = setup.sourceColumn;
    countsOutside = setup.countsOutside;
    bins = setup.bins;
    clips = setup.clips;
    capOf = setup.capOf;
    height = sourceRow.length - image.rows() + 1;
    width = sourceColumn.length - image.columns() + 1;
  }

  /** Ranks every pixel, with the kind of window that is quickest for the depth and this area. */
  public static <T extends Plane<T>> T apply(T image, int windowArea, Setup setup) {
    Bins bins = setup.bins;
    IntStream binOf = IntStream.range(0, image.levels()).map(bins::binOf);
    T binned = bins.isPerLevel() ? image : Lookup.apply(binOf.toArray(), image, bins.count());
    T result = image.blank(image.levels());
    boolean packs = !setup.clips && image.levels() <= 256 && windowArea <= PackedWindow.MOST_PIXELS;
    int threads = Math.min(Cores.count(), (image.rows() + 3) / 4);
    int[] edges =
        IntStream.rangeClosed(0, (threads + 1) / 2)
            .map(band -> (int) ((long) image.rows() * Math.min(2 * band, threads) / threads))
            .toArray();
    AtomicInteger[] taken = new AtomicInteger[edges.length - 1];
    Arrays.setAll(taken, band -> new AtomicInteger());
    Cores.each(
        threads,
        thread -> {
          int band = thread / 2;
          int rows = edges[band + 1] - edges[band];
          if (taken[band].getAndIncrement() < rows) {
            SlidingWindow window =
                setup.disc || bins.count() > 256
                    ? new SnakeWindow(setup, image, binned)
                    : packs
                        ? new PackedWindow(setup, image)
                        : new ColumnWindow(setup, image, binned);
            int way = thread % 2 == 0 ? 1 : -1;
            int row = way > 0 ? edges[band] : edges[band + 1] - 1;
            window.start(row);
            window.rankRow(row, result);
            for (; taken[band].getAndIncrement() < rows; row += way) {
              window.move(Math.min(row, row + way), way);
              window.rankRow(row + way, result);
            }
          }
        });
    return result;
  }

  /** Counts the first window of this row. */
  abstract void start(int row);

  /** Moves from the row {@code top} to the next one, or back if the way is −1. */
  abstract void move(int top, int way);

  /** Writes the row of the result at which the window stands. */
  abstract void rankRow(int row, Plane<?> result);

  /** The cap for a window of n pixels. Only a shrinking window ever changes it. */
  final int cap(int n) {
    if (n != cappedPixels) {
      cappedPixels = n;
      cap = capOf.applyAsInt(n);
    }
    return cap;
  }

  /**
   * The new level of a pixel whose window holds n pixels.
   *
   * @param keptBelow the pixels in the lowest so many bins, with each bin cut at the cap
   */
  final int result(int level, int n, IntToLongFunction keptBelow) {
    if (!clips) {
      return (int) ((image.levels() - 1) * keptBelow.applyAsLong(level + 1) / n);
    }
    long excess = n - keptBelow.applyAsLong(bins.count());
    int inRange = Math.max(level, bins.low()); // above the range, all is covered anyway
    long share = bins.interpolate(inRange, keptBelow) + bins.covered(inRange) * excess;
    return (int) ((image.levels() - 1) * share / ((long) n * bins.width()));
  }
}
