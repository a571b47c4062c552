package histeq.histogram;

import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Require;
import histeq.steps.HistogramSteps;
import histeq.steps.MatchingSteps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Numbers that describe an image or a change to it. None of them measures how good it looks. */
public final class Measures {
  private static final int BLOCK = 8;

  private Measures() {}

  /** How many levels have at least one pixel. */
  public static int levelsUsed(Histogram histogram) {
    return histogram.occupied().length;
  }

  /** The mean level. */
  public static double mean(Histogram histogram) {
    return expected(histogram, k -> k);
  }

  /** The standard deviation of the levels. */
  public static double rmsContrast(Histogram histogram) {
    double mean = mean(histogram);
    return Math.sqrt(expected(histogram, k -> (k - mean) * (k - mean)));
  }

  /** −Σ p(k) log₂ p(k), in bits. No table of levels can raise it. */
  public static double entropy(Histogram histogram) {
    return HistogramSteps.entropy(histogram.counts());
  }

  /** The {@link #distance} from a histogram whose bars are all equal. */
  public static double distanceFromFlat(Histogram histogram) {
    long[] flat = MatchingSteps.flat(histogram.levels(), histogram.levels());
    return distance(histogram, Histogram.ofCounts(flat));
  }

  /**
   * The area between two cumulative curves: how many levels the average pixel must move to turn one
   * histogram into the other. The levels are those of the first, if the depths differ.
   */
  public static double distance(Histogram histogram, Histogram target) {
    // Step i of the first curve ends at (i+1)·stepA, and step j of the second at (j+1)·stepB.
    long stepA = target.levels() - 1L;
    long stepB = histogram.levels() - 1L;
    double area = 0;
    for (long at = 0; at < stepA * stepB; ) {
      int i = (int) (at / stepA);
      int j = (int) (at / stepB);
      long next = Math.min((i + 1) * stepA, (j + 1) * stepB);
      area +=
          (double) (next - at)
              * Math.abs(histogram.cumulativeProbability(i) - target.cumulativeProbability(j));
      at = next;
    }
    return area / (double) stepA;
  }

  /** How much lighter the picture has become, in the levels of {@code before}. */
  public static double meanShift(GrayImage before, GrayImage after) {
    return mean(Histogram.of(after)) * scale(before, after) - mean(Histogram.of(before));
  }

  /**
   * How much rougher the smoothest tenth of the picture has become. Roughness is the sum of the
   * steps between neighbours in an 8x8 block. Blocks that were constant have no noise to gain, and
   * are left out; if all were, the result is NaN.
   */
  public static double noiseGain(GrayImage before, GrayImage after) {
    Require.same("the size of the result", after.size(), before.size());
    long[] was = roughness(before);
    long[] is = roughness(after);
    List<Integer> blocks =
        IntStream.range(0, was.length)
            .filter(i -> was[i] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(i -> was[i]))
            .toList();
    List<Integer> smoothest = blocks.subList(0, (blocks.size() + 9) / 10);
    return scale(before, after)
        * smoothest.stream().mapToDouble(i -> (double) is[i]).sum()
        / smoothest.stream().mapToDouble(i -> (double) was[i]).sum();
  }

  private static long[] roughness(GrayImage image) {
    Size blocks = new Size(Math.max(1, image.rows() / BLOCK), Math.max(1, image.columns() / BLOCK));
    long[] sums = new long[blocks.area()];
    int[] above = {};
    for (int row = 0; row < Math.min(image.rows(), blocks.rows() * BLOCK); row++) {
      int[] levels = image.row(row);
      int[] up = row % BLOCK == 0 ? levels : above;
      int first = blocks.index(row / BLOCK, 0);
      for (int column = 0; column < Math.min(levels.length, blocks.columns() * BLOCK); column++) {
        int level = levels[column];
        int left = column % BLOCK == 0 ? level : levels[column - 1];
        sums[first + column / BLOCK] += Math.abs(level - up[column]) + Math.abs(level - left);
      }
      above = levels;
    }
    return sums;
  }

  private static double scale(GrayImage before, GrayImage after) {
    return (before.levels() - 1.0) / (after.levels() - 1);
  }

  private static double expected(Histogram histogram, IntToDoubleFunction value) {
    return Arrays.stream(histogram.occupied())
        .mapToDouble(k -> histogram.probability(k) * value.applyAsDouble(k))
        .sum();
  }
}
