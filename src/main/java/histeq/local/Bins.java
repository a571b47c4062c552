package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.CumulativeCounts;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.internal.Require;
import java.util.function.IntToLongFunction;

/**
 * Equal bins across a range of levels. With 65,536 levels nearly every bar is 0 or 1 pixel high,
 * and a cap per level would cut nothing that matters; so a limit counts in bins.
 *
 * @param width the number of levels in the range, which starts at {@code low}
 */
record Bins(int levels, int low, int width, int count) {
  static final int DEFAULT = 256;

  static int checked(int count) {
    return Require.between("the number of bins", count, 2, GrayImage.MAX_LEVELS);
  }

  static Bins perLevel(int levels) {
    return new Bins(levels, 0, levels, levels);
  }

  /** Bins across the occupied range if the image is deep and the limit is on; else per level. */
  static Bins of(GrayImage image, ClipLimit limit, int count, boolean fromBlack) {
    if (limit.isOff() || image.levels() <= 256) {
      return perLevel(image.levels());
    }
    Histogram histogram = Histogram.of(image);
    int low = fromBlack ? 0 : histogram.lowest();
    return new Bins(image.levels(), low, histogram.highest() - low + 1, count);
  }

  boolean isPerLevel() {
    return width == levels && count == levels;
  }

  int binOf(int level) {
    return (int) ((long) (level - low) * count / width);
  }

  GrayImage binned(GrayImage image) {
    return isPerLevel() ? image : image.map(this::binOf, count);
  }

  /** How many levels of the range are at or below this one. */
  long covered(int level) {
    return Math.max(0, Math.min(width, level - low + 1));
  }

  /**
   * The pixels at or below a level, times {@code width} to keep it whole. A bin's pixels are taken
   * to be spread evenly over it.
   *
   * @param below the pixels in the lowest so many bins
   */
  long interpolate(int level, IntToLongFunction below) {
    long edge = covered(level) * count;
    int whole = (int) (edge / width);
    long part = edge % width;
    long before = below.applyAsLong(whole);
    return before * width + (part == 0 ? 0 : part * (below.applyAsLong(whole + 1) - before));
  }

  /** Counts per bin, as counts per level. */
  CumulativeCounts toLevels(CumulativeCounts perBin) {
    return isPerLevel() ? perBin : new Interpolated(this, perBin);
  }

  private record Interpolated(Bins bins, CumulativeCounts perBin) implements CumulativeCounts {
    @Override
    public int levels() {
      return bins.levels();
    }

    @Override
    public long cumulative(int level) {
      return bins.interpolate(level, count -> count == 0 ? 0 : perBin.cumulative(count - 1));
    }
  }
}
