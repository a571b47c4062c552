package histeq.local;

import histeq.image.GrayImage;
import histeq.internal.Raw;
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

  private final int padded;
  private final int groups;

  // Four longs for each column or group; the fine ones for one coarse bin after another.
  private final long[] coarse;
  private final long[] fine;
  private final long[] grouped;

  /** The window's own fine bins, and the column at which each 16 of them were last right. */
  private final long[] window = new long[4 * 16];

  private final int[] rightAt = new int[16];

  PackedWindow(SlidingEqualization method, GrayImage image, Bins bins) {
    super(method, image, image, bins);
    padded = sourceColumn.length;
    groups = padded / GROUP + 1;
    coarse = new long[4 * (padded + 1)];
    fine = new long[4 * 16 * padded];
    grouped = new long[4 * 16 * groups];
  }

  @Override
  void slide(int from, int to, GrayImage result) {
    for (int y = from; y < from + height - 1; y++) {
      countRow(y, 1);
    }
    for (int row = from; row < to; row++) {
      countRow(row + height - 1, 1);
      rankRow(row * image.columns(), Raw.bytes(image), Raw.bytes(result));
      countRow(row, -1);
    }
  }

  private void countRow(int y, long sign) {
    Stop.ifAsked();
    byte[] pixels = Raw.bytes(image);
    int start = sourceRow[y] * image.columns();
    for (int x = 0; x < padded; x++) {
      boolean inside = (start | sourceColumn[x]) >= 0;
      if (inside || countsOutside) {
        int v = inside ? pixels[start + sourceColumn[x]] & 0xff : 0;
        long one = sign << (16 * (v & 3));
        coarse[4 * x + (v >> 6)] += sign << (v & 0x30);
        fine[4 * ((v >> 4) * padded + x) + ((v >> 2) & 3)] += one;
        grouped[4 * ((v >> 4) * groups + (x >> 4)) + ((v >> 2) & 3)] += one;
      }
    }
  }

  private void rankRow(int start, byte[] in, byte[] out) {
    Arrays.fill(rightAt, -padded - GROUP);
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
    int white = image.levels() - 1;
    for (int x = 0; x < image.columns(); x++) {
      int v = in[start + x] & 0xff;
      int m = 4 * (v >> 4);
      long below =
          (c0 & LOWEST[m]) + (c1 & LOWEST[m + 1]) + (c2 & LOWEST[m + 2]) + (c3 & LOWEST[m + 3]);
      out[start + x] =
          (byte) (white * sumOfFour(below + fineUpTo(v, x)) / sumOfFour(c0 + c1 + c2 + c3));
      int entering = 4 * (x + width);
      c0 += coarse[entering] - coarse[4 * x];
      c1 += coarse[entering + 1] - coarse[4 * x + 1];
      c2 += coarse[entering + 2] - coarse[4 * x + 2];
      c3 += coarse[entering + 3] - coarse[4 * x + 3];
    }
  }

  /** The window's pixels in level v's coarse bin, up to v itself, as four counts. */
  private long fineUpTo(int v, int x) {
    int bin = v >> 4;
    int from = rightAt[bin];
    if (x - from > Math.min(GROUP, width / 2)) {
      recount(bin, x);
      from = x;
    }
    rightAt[bin] = x;
    long f0 = window[4 * bin];
    long f1 = window[4 * bin + 1];
    long f2 = window[4 * bin + 2];
    long f3 = window[4 * bin + 3];
    for (int leaving = 4 * (bin * padded + from); from < x; from++, leaving += 4) {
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
    int m = 4 * (v & 15) + 4;
    return (f0 & LOWEST[m]) + (f1 & LOWEST[m + 1]) + (f2 & LOWEST[m + 2]) + (f3 & LOWEST[m + 3]);
  }

  private void recount(int bin, int x) {
    Arrays.fill(window, 4 * bin, 4 * bin + 4, 0);
    int end = x + width;
    int firstWhole = Math.min(end, (x + GROUP - 1) / GROUP * GROUP);
    int afterWhole = Math.max(firstWhole, end / GROUP * GROUP);
    add(fine, bin * padded + x, firstWhole - x, bin);
    add(grouped, bin * groups + firstWhole / GROUP, (afterWhole - firstWhole) / GROUP, bin);
    add(fine, bin * padded + afterWhole, end - afterWhole, bin);
  }

  private void add(long[] histograms, int first, int count, int bin) {
    for (int i = 4 * first; i < 4 * (first + count); i += 4) {
      window[4 * bin] += histograms[i];
      window[4 * bin + 1] += histograms[i + 1];
      window[4 * bin + 2] += histograms[i + 2];
      window[4 * bin + 3] += histograms[i + 3];
    }
  }

  private static int sumOfFour(long counts) {
    return (int) ((counts * 0x0001_0001_0001_0001L) >>> 48);
  }
}
