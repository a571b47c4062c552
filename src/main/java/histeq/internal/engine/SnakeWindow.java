package histeq.internal.engine;

import histeq.internal.Stop;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A sliding window for many levels, where a histogram for each column would cost too much, and for
 * a disc. The tricks: it snakes through the image, so each step trades just the pixels on its rim;
 * and it sums its counts in blocks, so a cumulative count takes at most 512 additions.
 */
final class SnakeWindow extends SlidingWindow {
  /**
   * How far in from the window's side each of its rows, or columns, begins. A disc is symmetric.
   */
  private final int[] inset;

  private final int blockBits;
  private final int[] counts;
  private final int[] keptInBlock;
  private int blockCap = Integer.MAX_VALUE;
  private int pixels;
  private int left;

  SnakeWindow(Setup setup, Plane<?> image, Plane<?> binned) {
    super(setup, image, binned);
    inset = new int[Math.max(height, width)];
    int radius = height / 2;
    for (int i = 0; setup.disc() && i < height; i++) {
      inset[i] = radius - (int) Math.sqrt((double) i * (2 * radius - i));
    }
    blockBits = bins.count() <= 256 ? 4 : 8;
    counts = new int[bins.count()];
    keptInBlock = new int[(bins.count() >> blockBits) + 1];
  }

  @Override
  void start(int row) {
    for (int i = 0; i < height; i++) {
      Stop.ifAsked();
      for (int x = inset[i]; x < width - inset[i]; x++) {
        count(binAt(row + i, x), 1);
      }
    }
  }

  @Override
  void move(int top, int way) {
    Stop.ifAsked();
    for (int j = 0; j < width; j++) {
      count(binAt(top + inset[j], left + j), -way);
      count(binAt(top + height - inset[j], left + j), way);
    }
  }

  @Override
  void rankRow(int row, Plane<?> result) {
    IntToLongFunction keptBelow =
        count -> keptBelow(count, clips ? cap(pixels) : Integer.MAX_VALUE);
    int way = left == 0 ? 1 : -1;
    for (int step = 0; step < image.columns(); step++) {
      if (step > 0) {
        trade(row, Math.min(left, left + way), way);
        left += way;
      }
      int i = row * image.columns() + left;
      result.set(i, result(image.at(i), pixels, keptBelow));
    }
  }

  /** Moves from the window at {@code x} to the next one, or back if the way is −1. */
  private void trade(int top, int x, int way) {
    for (int i = 0; i < height; i++) {
      int first = binAt(top + i, x + inset[i]);
      int last = binAt(top + i, x + width - inset[i]);
      if (first != last) {
        count(first, -way);
        count(last, way);
      }
    }
  }

  /** It is −1 where there is nothing. */
  private int binAt(int y, int x) {
    int row = sourceRow[y];
    int column = sourceColumn[x];
    return (row | column) >= 0 ? binned.at(row * image.columns() + column) : countsOutside ? 0 : -1;
  }

  private void count(int bin, int sign) {
    if (bin >= 0) {
      int before = counts[bin];
      keptInBlock[bin >> blockBits] +=
          clips ? Math.min(before + sign, blockCap) - Math.min(before, blockCap) : sign;
      counts[bin] = before + sign;
      pixels += sign;
    }
  }

  private long keptBelow(int count, int cap) {
    if (cap != blockCap) { // only where a shrinking window changes its size
      blockCap = cap;
      Arrays.fill(keptInBlock, 0);
      for (int bin = 0; bin < counts.length; bin++) {
        keptInBlock[bin >> blockBits] += Math.min(counts[bin], cap);
      }
    }
    int sum = 0;
    for (int block = 0; block < count >> blockBits; block++) {
      sum += keptInBlock[block];
    }
    for (int bin = count >> blockBits << blockBits; bin < count; bin++) {
      sum += Math.min(counts[bin], cap);
    }
    return sum;
  }
}
