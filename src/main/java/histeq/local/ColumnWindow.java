package histeq.local;

import histeq.image.GrayImage;
import histeq.internal.Stop;
import java.util.Arrays;

/**
 * A sliding window whose cost does not depend on its size (Perreault and Hébert, 2007). The trick:
 * each column keeps a histogram of its part of the window, which changes by two pixels a row. A
 * step sideways adds one column's histogram and subtracts another's.
 */
final class ColumnWindow extends SlidingWindow {
  /** One for each column of the image, and a last one for any column beyond it. */
  private final int[][] columns;

  private final int[] pixelsIn;
  private final int[] counts;

  ColumnWindow(SlidingEqualization method, GrayImage image, Bins bins) {
    super(method, image, bins);
    columns = new int[image.columns() + 1][bins.count()];
    pixelsIn = new int[image.columns() + 1];
    counts = new int[bins.count()];
    if (countsOutside) {
      columns[image.columns()][0] = height;
      pixelsIn[image.columns()] = height;
    }
    for (int y = 0; y < height - 1; y++) {
      countRow(y, 1);
    }
  }

  @Override
  public void fill(int row, int[] values) {
    countRow(row + height - 1, 1);
    Arrays.fill(counts, 0);
    int n = 0;
    for (int x = 0; x < width - 1; x++) {
      n += countColumn(x, 1);
    }
    for (int column = 0; column < values.length; column++) {
      n += countColumn(column + width - 1, 1);
      values[column] = result(row, column, n);
      n += countColumn(column, -1);
    }
    countRow(row, -1);
  }

  private void countRow(int y, int sign) {
    Stop.ifAsked();
    if (sourceRow[y] >= 0 || countsOutside) {
      for (int x = 0; x < binned.columns(); x++) {
        columns[x][sourceRow[y] < 0 ? 0 : binned.get(sourceRow[y], x)] += sign;
        pixelsIn[x] += sign;
      }
    }
  }

  /** Returns the change in the number of pixels. */
  private int countColumn(int x, int sign) {
    int source = sourceColumn[x] < 0 ? binned.columns() : sourceColumn[x];
    int[] column = columns[source];
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += sign * column[bin];
    }
    return sign * pixelsIn[source];
  }

  @Override
  long keptBelow(int count, int cap) {
    int sum = 0;
    for (int bin = 0; bin < count; bin++) {
      sum += Math.min(counts[bin], cap);
    }
    return sum;
  }
}
