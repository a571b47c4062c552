package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.CumulativeCounts;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.internal.Counter;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A region's transform, for {@code apply}. The tricks: it counts in place, and clips and sums in
 * one array. A region with far fewer pixels than levels gets no table, so that time and memory
 * follow the region's size, and not L.
 */
final class RegionLookup implements IntUnaryOperator {
  /** Up to this many entries for each pixel, a table is quicker than searching. */
  static final int QUICKEST = 32;

  /** Up to this many, tables take no more memory than a few copies of the image. */
  static final int THRIFTY = 4;

  /** T(0) to T(L−1), for a region that is worth a table. */
  final char[] table;

  private RegionLookup(char[] table) {
    this.table = table;
  }

  /** A region may reach past the image's bottom and right, where it is reflected. */
  static IntUnaryOperator of(
      GrayImage image, Region region, RegionRule rule, long entriesPerPixel) {
    Bins bins = rule.bins();
    long worthATable = entriesPerPixel * region.size().area();
    if (image.levels() > worthATable || bins.count() > worthATable) {
      GrayImage binned =
          GrayImage.generate(
              region.size(),
              bins.count(),
              (r, c) ->
                  bins.binOf(Padding.REFLECT.level(image, region.top() + r, region.left() + c)));
      CumulativeCounts counts =
          bins.count() <= worthATable
              ? rule.limit().apply(Histogram.of(binned))
              : new SortedCounts(binned, rule.limit());
      return rule.formula().function(bins.toLevels(counts));
    }
    int[] counts = count(image, region);
    char[] table = new char[counts.length];
    if (bins.isPerLevel()
        && (rule.formula() == Formula.TEXTBOOK || rule.formula() == Formula.ANCHORED)) {
      staircase(counts, region.size().area(), rule, table);
    } else {
      long[] perBin = new long[bins.count()];
      IntStream.range(0, counts.length)
          .filter(k -> counts[k] > 0)
          .forEach(k -> perBin[bins.binOf(k)] += counts[k]);
      IntUnaryOperator function =
          rule.formula().function(bins.toLevels(rule.limit().apply(Histogram.ofCounts(perBin))));
      IntStream.range(0, table.length).forEach(k -> table[k] = (char) function.applyAsInt(k));
    }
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

  private static int[] count(GrayImage image, Region region) {
    int rows = Math.max(0, Math.min(region.size().rows(), image.rows() - region.top()));
    int columns = Math.max(0, Math.min(region.size().columns(), image.columns() - region.left()));
    int[] counts =
        Counter.rectangle(
            image,
            region.top() * image.columns() + region.left(),
            rows,
            columns,
            image.columns(),
            image.levels());
    for (int r = 0; r < region.size().rows(); r++) {
      for (int c = r < rows ? columns : 0; c < region.size().columns(); c++) {
        counts[Padding.REFLECT.level(image, region.top() + r, region.left() + c)]++;
      }
    }
    return counts;
  }

  /** {@link ClipLimit#apply} and the formula, with no division for each level. */
  private static void staircase(int[] counts, int pixels, RegionRule rule, char[] table) {
    int levels = counts.length;
    int cap = (int) rule.limit().cap(pixels, levels);
    int excess = pixels;
    for (int k = 0; k < levels; k++) {
      counts[k] = Math.min(counts[k], cap);
      excess -= counts[k];
    }
    int remainder = excess % levels;
    if (rule.limit().likeOpenCv()) {
      for (int i = 0, stride = levels / Math.max(1, remainder); i < remainder; i++) {
        counts[i * stride]++;
      }
    } else {
      for (long i = 1; i <= remainder; i++) {
        counts[(int) ((i * levels - 1) / remainder)]++;
      }
    }
    int each = excess / levels;
    int base = rule.formula() == Formula.ANCHORED ? counts[0] + each : 0;
    if (base == pixels) {
      IntStream.range(0, levels).forEach(k -> table[k] = (char) k);
      return;
    }
    double scale = (levels - 1.0) / (pixels - base);
    for (int k = 0, sum = -base; k < levels; k++) {
      sum += counts[k] + each;
      table[k] = (char) rounded(sum, scale);
    }
  }
}
