package histeq.internal.engine;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A region's transform as a table, T(0) to T(L−1). The trick: it clips and sums in one array, with
 * no division for each level.
 */
public record RegionLookup(char[] table) implements IntUnaryOperator {
  /** Up to this many entries for each pixel, a table is quicker than searching. */
  static final int QUICKEST = 32;

  /** Up to this many, tables take no more memory than a few copies of the image. */
  static final int THRIFTY = 4;

  /**
   * Makes a region's transform, as a table only if that takes at most so many entries a pixel. Then
   * time and memory follow the region's size, and not L.
   */
  public interface Maker {
    IntUnaryOperator lookup(int top, int left, int rows, int columns, long entriesPerPixel);
  }

  /** Tabulates any transform. */
  public static RegionLookup of(int levels, IntUnaryOperator transform) {
    char[] table = new char[levels];
    IntStream.range(0, levels).forEach(k -> table[k] = (char) transform.applyAsInt(k));
    return new RegionLookup(table);
  }

  @Override
  public int applyAsInt(int level) {
    return table[level];
  }

  /**
   * A product that is a level, rounded with ties to even, where the factor stands for a fraction
   * whose denominator is up to 2³³. The first addition drops the product's error, which puts a tie
   * back exactly on the half; the second rounds into the low bits.
   */
  static int rounded(long count, double factor) {
    return (int) Double.doubleToRawLongBits(((double) count * factor + 0x1p18) + (0x1p52 - 0x1p18));
  }

  /** The anchored or the textbook staircase of these counts, once clipped. It spoils them. */
  public static RegionLookup staircase(
      int[] counts, int pixels, int cap, boolean likeOpenCv, boolean anchored) {
    int levels = counts.length;
    int excess = pixels;
    for (int k = 0; k < levels; k++) {
      counts[k] = Math.min(counts[k], cap);
      excess -= counts[k];
    }
    int remainder = excess % levels;
    if (likeOpenCv) {
      for (int i = 0, stride = levels / Math.max(1, remainder); i < remainder; i++) {
        counts[i * stride]++;
      }
    } else {
      // The i-th goes to level (i·L − 1)/remainder. This stride is a shade under L/remainder.
      long stride = (((long) levels << 40) - 1) / Math.max(1, remainder);
      for (int i = 1; i <= remainder; i++) {
        counts[(int) ((i * stride) >> 40)]++;
      }
    }
    int each = excess / levels;
    int base = anchored ? counts[0] + each : 0;
    if (base == pixels) {
      return of(levels, k -> k);
    }
    char[] table = new char[levels];
    double scale = (levels - 1.0) / (pixels - base);
    for (int k = 0, sum = -base; k < levels; k++) {
      sum += counts[k] + each;
      table[k] = (char) rounded(sum, scale);
    }
    return new RegionLookup(table);
  }
}
