package histeq.local;

import histeq.image.GrayImage;
import histeq.internal.Stop;
import java.util.Arrays;

/**
 * A sliding window for many levels, where a histogram for each column would cost too much. The
 * tricks: it snakes through the image, so each step trades just one side's pixels; and it sums its
 * counts in blocks of 256, so a cumulative count takes at most 512 additions.
 */
final class SnakeWindow extends SlidingWindow {
  private static final int BLOCK = 256;

  private final int[] counts;
  private final int[] keptInBlock;
  private int blockCap = Integer.MAX_VALUE;
  private int pixels;
  private int left;

  SnakeWindow(SlidingEqualization method, GrayImage image, Bins bins) {
    super(method, image, bins);
    counts = new int[bins.count()];
    keptInBlock = new int[bins.count() / BLOCK + 1];
    for (int y = 0; y < height - 1; y++) {
      Stop.ifAsked();
      count(y, 0, 1, width, 1);
    }
  }

  @Override
  public void fill(int row, int[] values) {
    count(row + height - 1, left, 1, width, 1);
    values[left] = result(row, left, pixels);
    boolean rightwards = row % 2 == 0;
    for (int step = 1; step < values.length; step++) {
      count(row, rightwards ? left : left + width - 1, height, 1, -1);
      left += rightwards ? 1 : -1;
      count(row, rightwards ? left + width - 1 : left, height, 1, 1);
      values[left] = result(row, left, pixels);
    }
    count(row, left, 1, width, -1);
  }

  private void count(int top, int first, int rows, int columns, int sign) {
    for (int x = first; x < first + columns; x++) {
      for (int y = top; y < top + rows; y++) {
        boolean inside = sourceRow[y] >= 0 && sourceColumn[x] >= 0;
        if (inside || countsOutside) {
          int bin = inside ? binned.get(sourceRow[y], sourceColumn[x]) : 0;
          keptInBlock[bin / BLOCK] +=
              Math.min(counts[bin] + sign, blockCap) - Math.min(counts[bin], blockCap);
          counts[bin] += sign;
          pixels += sign;
        }
      }
    }
  }

  @Override
  long keptBelow(int count, int cap) {
    if (cap != blockCap) { // only where a shrinking window changes its size
      blockCap = cap;
      Arrays.fill(keptInBlock, 0);
      for (int bin = 0; bin < counts.length; bin++) {
        keptInBlock[bin / BLOCK] += Math.min(counts[bin], cap);
      }
    }
    int sum = 0;
    for (int block = 0; block < count / BLOCK; block++) {
      sum += keptInBlock[block];
    }
    for (int bin = count - count % BLOCK; bin < count; bin++) {
      sum += Math.min(counts[bin], cap);
    }
    return sum;
  }
}
