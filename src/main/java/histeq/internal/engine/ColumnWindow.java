package histeq.internal.engine;

import histeq.internal.Stop;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A sliding window whose cost does not depend on its size (Perreault and Hébert, 2007). The trick:
 * each column keeps a histogram of its part of the window, which changes by two pixels a row. A
 * step sideways adds one column's histogram and subtracts another's.
 *
 * <p>A long holds as many counts as fit with a spare bit each: four, three or two. The spare bit
 * tells which are under the cap without a branch, so the JVM can cut a dozen or more at a time.
 */
final class ColumnWindow extends SlidingWindow {
  private final int bits;
  private final int perLong;

  /** A 1 in each count of a long. */
  private final long ones;

  // For each bin: the long that holds its count, and a 1 in that count.
  private final int[] longOf;
  private final long[] oneOf;

  /** One for each column of the image, and a last one for any column beyond it. */
  private final long[][] columns;

  private final int[] pixelsIn;

  /** The window of the row's first pixel. Moving it down is cheaper than adding up its columns. */
  private final long[] leftmost;

  /** How often each of the columns stands in that window. */
  private final int[] repeats;

  private final long[] counts;

  // For each pixel of a row, the terms of its rank. Dividing in a loop of its own holds nothing up.
  private final double[] shares;
  private final double[] wholes;

  /** The counts as the cap cuts them. */
  private final long[] kept;

  /** For every fourth of those longs, the sum of all before it. More would cost more to store. */
  private final long[] keptBefore;

  ColumnWindow(Setup setup, Plane<?> image, Plane<?> binned) {
    super(setup, image, binned);
    perLong = height * width < 1 << 15 ? 4 : height * width < 1 << 20 ? 3 : 2;
    bits = 64 / perLong;
    longOf = IntStream.range(0, bins.count()).map(bin -> bin / perLong).toArray();
    oneOf =
        IntStream.range(0, bins.count()).mapToLong(bin -> 1L << (bin % perLong * bits)).toArray();
    ones = IntStream.range(0, perLong).mapToLong(i -> 1L << (i * bits)).sum();
    int longs = (longOf[bins.count() - 1] | 3) + 1;
    int beyond = image.columns();
    columns = new long[beyond + 1][longs];
    pixelsIn = new int[beyond + 1];
    repeats = new int[beyond + 1];
    leftmost = new long[longs];
    counts = new long[longs];
    shares = new double[beyond];
    wholes = new double[beyond];
    kept = new long[longs];
    keptBefore = new long[longs / 4];
    IntStream.range(0, width).forEach(x -> repeats[source(x)]++);
    if (countsOutside) {
      columns[beyond][0] = height;
      pixelsIn[beyond] = height;
      leftmost[0] = (long) height * repeats[beyond];
    }
  }

  @Override
  void start(int row) {
    for (int y = row; y < row + height; y++) {
      countRow(y, 1);
    }
  }

  @Override
  void move(int top, int way) {
    countRow(way > 0 ? top : top + height, -1);
    countRow(way > 0 ? top + height : top, 1);
  }

  @Override
  void rankRow(int row, Plane<?> result) {
    int start = row * image.columns();
    System.arraycopy(leftmost, 0, counts, 0, counts.length);
    IntToLongFunction keptBelow = this::keptBelow;
    boolean perLevel = bins.isPerLevel();
    long levels = bins.levels();
    int n = total(Arrays.stream(counts).sum());
    for (int x = 0; x < image.columns(); x++) {
      int entering = x == 0 ? 0 : source(x + width - 1);
      int leaving = x == 0 ? 0 : source(x - 1);
      n += pixelsIn[entering] - pixelsIn[leaving];
      trade(columns[entering], columns[leaving], cap(n) * ones);
      int excess = n - total(accumulate());
      int level = image.at(start + x);
      if (perLevel) {
        shares[x] = (double) (keptBelow(level + 1) * levels + (level + 1L) * excess);
        wholes[x] = (double) (n * levels);
      } else {
        result.set(start + x, result(level, n, keptBelow));
      }
    }
    if (perLevel) {
      divide(start, result);
    }
  }

  /** As {@link #result}, for so few levels that a double holds the fraction's terms exactly. */
  private void divide(int start, Plane<?> result) {
    int white = bins.levels() - 1;
    for (int x = 0; x < shares.length; x++) {
      result.set(start + x, (int) (white * shares[x] / wholes[x]));
    }
  }

  private int source(int x) {
    return sourceColumn[x] < 0 ? image.columns() : sourceColumn[x];
  }

  private void countRow(int y, int sign) {
    Stop.ifAsked();
    if (sourceRow[y] >= 0 || countsOutside) {
      for (int x = 0; x < image.columns(); x++) {
        int bin = sourceRow[y] < 0 ? 0 : binned.at(sourceRow[y] * image.columns() + x);
        long one = sign * oneOf[bin];
        columns[x][longOf[bin]] += one;
        pixelsIn[x] += sign;
        if (repeats[x] > 0) {
          leftmost[longOf[bin]] += one * repeats[x];
        }
      }
    }
  }

  private void trade(long[] in, long[] out, long caps) {
    int shift = bits - 1;
    long spare = ones << shift;
    long raised = caps + spare;
    for (int i = 0; i < counts.length; i++) {
      long now = counts[i] + in[i] - out[i];
      counts[i] = now;
      long room = raised - now;
      long under = room & spare;
      kept[i] = caps - (room & (under - (under >>> shift)));
    }
  }

  private long accumulate() {
    long sum = 0;
    for (int i = 0; i < keptBefore.length; i++) {
      keptBefore[i] = sum;
      sum += kept[4 * i] + kept[4 * i + 1] + kept[4 * i + 2] + kept[4 * i + 3];
    }
    return sum;
  }

  private long keptBelow(int count) {
    if (count == 0) {
      return 0;
    }
    int i = longOf[count - 1];
    long sum = keptBefore[i >> 2] + (kept[i] & ((oneOf[count - 1] << bits) - 1));
    for (int j = 0; j < 3; j++) {
      sum += kept[(i & -4) + j] & ((j - (i & 3)) >> 31); // those before the i-th, without a branch
    }
    return total(sum);
  }

  /** The sum of a long's counts. The product gathers it in the highest of them. */
  private int total(long packed) {
    return (int) (((packed * ones) >>> (bits * (perLong - 1))) & ((1L << bits) - 1));
  }
}
