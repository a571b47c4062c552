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
  /** T(0) to T(L−1), for a region that is worth a table. */
  final char[] table;

  private RegionLookup(char[] table) {
    this.table = table;
  }

  /** A region may reach past the image's bottom and right, where it is reflected. */
  static IntUnaryOperator of(GrayImage image, Region region, RegionRule rule) {
    Bins bins = rule.bins();
    long worthATable = 4L * region.size().area();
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
      clipAndSum(counts, region.size().area(), rule.limit());
      scale(counts, rule.formula() == Formula.ANCHORED ? counts[0] : 0, table);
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
   * A quotient that is a level, rounded with ties to even, given 1 over a divisor of up to 2³³. The
   * first addition drops the product's error, which puts a tie back exactly on the half; the second
   * rounds into the low bits.
   */
  static int rounded(long dividend, double inverse) {
    return (int)
        Double.doubleToRawLongBits(((double) dividend * inverse + 0x1p18) + (0x1p52 - 0x1p18));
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

  /** {@link ClipLimit#apply} and the running sum, with no division for each level. */
  private static void clipAndSum(int[] counts, int pixels, ClipLimit limit) {
    int levels = counts.length;
    int cap = (int) limit.cap(pixels, levels);
    int excess = pixels;
    for (int k = 0; k < levels; k++) {
      counts[k] = Math.min(counts[k], cap);
      excess -= counts[k];
    }
    int remainder = excess % levels;
    int stride = levels / Math.max(1, remainder);
    for (int i = 0; i < remainder; i++) {
      counts[limit.likeOpenCv() ? i * stride : (int) (((i + 1L) * levels - 1) / remainder)]++;
    }
    int each = excess / levels;
    for (int k = 0, sum = 0; k < levels; k++) {
      sum += counts[k] + each;
      counts[k] = sum;
    }
  }

  private static void scale(int[] cumulative, int base, char[] table) {
    long white = table.length - 1L;
    int spread = cumulative[table.length - 1] - base;
    double inverse = 1.0 / spread;
    for (int k = 0; k < table.length; k++) {
      table[k] = (char) (spread == 0 ? k : rounded(white * (cumulative[k] - base), inverse));
    }
  }
}
