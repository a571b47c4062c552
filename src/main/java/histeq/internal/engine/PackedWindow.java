package histeq.internal.engine;

import histeq.internal.Stop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sliding window for 8 bits and no limit: a histogram for each column, in two tiers (Perreault
 * and Hébert, 2007). A rank is the 16 coarse bins below the level's own, plus some of that one's 16
 * fine bins, and only those fine bins are brought up to date.
 *
 * <p>Two more tricks: a long holds four 16-bit counts, so 16 bins move in four additions; and every
 * 16 columns have a sum, so fine bins that have fallen far behind are quick to count afresh.
 */
final class PackedWindow extends SlidingWindow {
  static final int MOST_PIXELS = 0xffff;

  private static final int GROUP = 16;

  /** Four masks for each n up to 16, which keep the lowest n of 16 counts. */
  private static final long[] LOWEST =
      IntStream.range(0, 4 * 17)
          .map(i -> Math.min(4, i / 4 - 4 * (i % 4)))
          .mapToLong(kept -> kept <= 0 ? 0 : -1L >>> (64 - 16 * kept))
          .toArray();

  /** What adds 1 to the i-th count of a long, at i; and what subtracts 1, at 256 + i. */
  private static final long[] ONE =
      IntStream.range(0, 512).mapToLong(i -> (i < 256 ? 1L : -1L) << (16 * (i % 4))).toArray();

  private final int padded;
  private final boolean shrinks;

  /** In a narrow window, one loop of a fixed length is quicker than three that vary. */
  private final boolean usesGroups;

  private final byte[] line;

  /** For each pixel of a row, its rank as four counts. */
  private final long[] ranks;

  /** For each pixel of a row, the columns of its window that count. */
  private final int[] widths;

  /** Where each level's count for the first column lies in {@link #fine}. */
  private final int[] places = new int[256];

  private int rowsCounted;

  // Four longs for each 16 bins: by column; by coarse bin and column; and by group and coarse bin.
  private final long[] coarse;
  private final long[] fine;
  private final long[] grouped;

  /** The window's own fine bins, and the column at which each 16 of them were last right. */
  private final long[] window = new long[4 * 16];

  private final int[] rightAt = new int[16];

  PackedWindow(Setup setup, Plane<?> image) {
    super(setup, image, image);
    padded = sourceColumn.length;
    shrinks = !countsOutside && (sourceRow[0] < 0 || sourceColumn[0] < 0);
    usesGroups = width > 3 * GROUP;
    line = new byte[padded];
    ranks = new long[image.columns()];
    widths = new int[image.columns()];
    int reach = width / 2;
    Arrays.setAll(
        widths,
        x -> shrinks ? Math.min(widths.length, x - reach + width) - Math.max(0, x - reach) : width);
    Arrays.setAll(places, v -> 4 * (v / 16) * padded + v / 4 % 4);
    coarse = new long[4 * (padded + 1)];
    fine = new long[4 * (16 * padded + 1)];
    grouped = new long[4 * (padded + GROUP)];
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

  private void countRow(int y, int sign) {
    Stop.ifAsked();
    if (sourceRow[y] < 0 && !countsOutside) {
      return;
    }
    int left = width / 2;
    int right = left + image.columns();
    if (sourceRow[y] < 0) {
      Arrays.fill(line, (byte) 0);
    } else {
      System.arraycopy(image.bytes, sourceRow[y] * image.columns(), line, left, image.columns());
      for (int n = 0; n < width - 1; n++) {
        int x = n < left ? n : n + image.columns();
        line[x] = sourceColumn[x] < 0 ? 0 : line[left + sourceColumn[x]];
      }
    }
    countCoarsely(shrinks ? left : 0, shrinks ? right : padded, sign);
    countFinely(shrinks ? left : 0, shrinks ? right : padded, sign);
    rowsCounted += sign;
  }

  private void countCoarsely(int from, int to, int sign) {
    for (int x = from; x < to; x++) {
      int bin = (line[x] & 0xff) >> 4;
      coarse[4 * x + (bin >> 2)] += ONE[(sign & 256) + bin];
    }
  }

  private void countFinely(int from, int to, int sign) {
    for (int x = from; x < to; x++) {
      int v = line[x] & 0xff;
      long one = ONE[(sign & 256) + v];
      fine[4 * x + places[v]] += one;
      if (usesGroups) {
        grouped[4 * (x & -GROUP) + (v >> 2)] += one;
      }
    }
  }

  @Override
  void rankRow(int row, Plane<?> result) {
    int start = row * image.columns();
    byte[] in = image.bytes;
    rankCoarsely(start, in);
    Arrays.fill(rightAt, -padded - GROUP);
    for (int x = 0; x < image.columns(); ) {
      int bin = (in[start + x] & 0xff) >> 4;
      if (x - rightAt[bin] > Math.min(GROUP, width / 2)) {
        recount(bin, x);
        rightAt[bin] = x;
      }
      x = rankFinely(bin, start, x, in);
    }
    scale(start, result.bytes);
  }

  /** Where all windows are of one size, a multiplication stands in for the division. */
  private void scale(int start, byte[] out) {
    int white = image.levels() - 1;
    if (shrinks) {
      for (int x = 0; x < ranks.length; x++) {
        out[start + x] = (byte) (white * sumOfFour(ranks[x]) / (rowsCounted * widths[x]));
      }
    } else {
      long factor = ((long) white << 32) / height / width + 1; // exact for 16-bit ranks
      for (int x = 0; x < ranks.length; x++) {
        out[start + x] = (byte) ((factor * sumOfFour(ranks[x])) >>> 32);
      }
    }
  }

  /** Starts each pixel's rank with the coarse bins below its own. */
  private void rankCoarsely(int start, byte[] in) {
    long c0 = 0;
    long c1 = 0;
    long c2 = 0;
    long c3 = 0;
    for (int i = 0; i < 4 * width; i += 4) {
      c0 += coarse[i];
      c1 += coarse[i + 1];
      c2 += coarse[i + 2];
      c3 += coarse[i + 3];
    }
    for (int x = 0; x < ranks.length; x++) {
      int m = (in[start + x] & 0xf0) >> 2;
      ranks[x] =
          (c0 & LOWEST[m]) + (c1 & LOWEST[m + 1]) + (c2 & LOWEST[m + 2]) + (c3 & LOWEST[m + 3]);
      int entering = 4 * x + 4 * width;
      c0 += coarse[entering] - coarse[4 * x];
      c1 += coarse[entering + 1] - coarse[4 * x + 1];
      c2 += coarse[entering + 2] - coarse[4 * x + 2];
      c3 += coarse[entering + 3] - coarse[4 * x + 3];
    }
  }

  /**
   * Adds the fine bins, for as long as the pixels stay in one coarse bin. Returns where that ends.
   */
  private int rankFinely(int bin, int start, int first, byte[] in) {
    long f0 = window[4 * bin];
    long f1 = window[4 * bin + 1];
    long f2 = window[4 * bin + 2];
    long f3 = window[4 * bin + 3];
    int x = rightAt[bin];
    for (int leaving = 4 * (bin * padded + x); x < ranks.length; x++, leaving += 4) {
      if (x >= first) {
        int v = in[start + x] & 0xff;
        if (v >> 4 != bin) {
          break;
        }
        int m = 4 * (v & 15) + 4;
        ranks[x] +=
            (f0 & LOWEST[m]) + (f1 & LOWEST[m + 1]) + (f2 & LOWEST[m + 2]) + (f3 & LOWEST[m + 3]);
      }
      int entering = leaving + 4 * width;
      f0 += fine[entering] - fine[leaving];
      f1 += fine[entering + 1] - fine[leaving + 1];
      f2 += fine[entering + 2] - fine[leaving + 2];
      f3 += fine[entering + 3] - fine[leaving + 3];
    }
    window[4 * bin] = f0;
    window[4 * bin + 1] = f1;
    window[4 * bin + 2] = f2;
    window[4 * bin + 3] = f3;
    rightAt[bin] = x;
    return x;
  }

  private void recount(int bin, int x) {
    Arrays.fill(window, 4 * bin, 4 * bin + 4, 0);
    if (!usesGroups) {
      add(fine, bin * padded + x, width, 1, bin);
      return;
    }
    int end = x + width;
    int firstWhole = Math.min(end, (x + GROUP - 1) / GROUP * GROUP);
    int afterWhole = Math.max(firstWhole, end / GROUP * GROUP);
    add(fine, bin * padded + x, firstWhole - x, 1, bin);
    add(grouped, firstWhole + bin, (afterWhole - firstWhole) / GROUP, 16, bin);
    add(fine, bin * padded + afterWhole, end - afterWhole, 1, bin);
  }

  private void add(long[] histograms, int first, int count, int stride, int bin) {
    long f0 = 0;
    long f1 = 0;
    long f2 = 0;
    long f3 = 0;
    for (int i = 4 * first; i < 4 * (first + count * stride); i += 4 * stride) {
      f0 += histograms[i];
      f1 += histograms[i + 1];
      f2 += histograms[i + 2];
      f3 += histograms[i + 3];
    }
    window[4 * bin] += f0;
    window[4 * bin + 1] += f1;
    window[4 * bin + 2] += f2;
    window[4 * bin + 3] += f3;
  }

  private static int sumOfFour(long counts) {
    return (int) ((counts * 0x0001_0001_0001_0001L) >>> 48);
  }
}
