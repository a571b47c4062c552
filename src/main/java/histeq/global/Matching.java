package histeq.global;

import histeq.histogram.Histogram;
import histeq.histogram.RealHistogram;
import histeq.histogram.RealTransform;
import histeq.histogram.Transform;
import histeq.image.Enhancement;
import histeq.image.Explanation;
import histeq.image.GrayImage;
import histeq.image.Mask;
import histeq.image.RealImage;
import histeq.image.Size;
import histeq.internal.Raw;
import histeq.internal.Require;
import histeq.internal.Rounding;
import histeq.internal.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Histogram modification: moves an image's histogram towards a {@link Target}. */
public final class Matching implements Enhancement {
  private final @Nullable Target target; // null for a flat one, which needs the image's depth
  private final int flatLevels; // 0 for as many as the image has
  private final Mode mode;
  private final long seed;

  /** A level whose share c(k)/N lies between the cumulative shares of two output levels. */
  public record Interpolation(
      int level,
      double share,
      int below,
      double belowShare,
      int above,
      double aboveShare,
      double exact,
      int result)
      implements Explanation {}

  /** A pixel's place in the order, from 1, and the run of places that its output level takes. */
  public record Rank(
      Mode mode, int level, long rank, long total, long runFirst, long runLast, int result)
      implements Explanation {}

  private Matching(@Nullable Target target, int flatLevels, Mode mode, long seed) {
    this.target = target;
    this.flatLevels = flatLevels;
    this.mode = mode;
    this.seed = seed;
  }

  /** Towards a flat histogram of all the image's levels; 256 for a real-valued one. */
  public static Matching flatten() {
    return new Matching(null, 0, Mode.CUMULATIVE, 0);
  }

  /** Towards a flat histogram of G evenly spaced levels. */
  public static Matching flatten(int count) {
    return new Matching(
        null,
        Require.between("the number of output levels", count, 2, GrayImage.MAX_LEVELS),
        Mode.CUMULATIVE,
        0);
  }

  public static Matching to(GrayImage reference) {
    return to(Target.of(reference));
  }

  public static Matching to(Target target) {
    return new Matching(target, 0, Mode.CUMULATIVE, 0);
  }

  public Matching withMode(Mode mode) {
    return new Matching(target, flatLevels, mode, seed);
  }

  /** Sets the seed of the noise in {@link Mode#POST_DISTURBANCE}. The default is 0. */
  public Matching withSeed(long seed) {
    return new Matching(target, flatLevels, mode, seed);
  }

  /** The target for an image of this many levels. */
  public Target target(int levels) {
    return target != null ? target : Target.flat(flatLevels == 0 ? levels : flatLevels, levels);
  }

  /** What became of each occupied level, in the greedy, non-greedy or cumulative mode. */
  public List<Decision> trace(Histogram histogram) {
    if (!mode.isTable() || mode == Mode.INTERPOLATED) {
      throw Require.refusal("the mode of a trace", "greedy, non-greedy or cumulative", mode);
    }
    Filling filling = new Filling(mode, target(histogram.levels()), histogram.total());
    return Arrays.stream(histogram.occupied())
        .mapToObj(k -> filling.place(k, histogram.count(k)))
        .toList();
  }

  /** The table, in a mode that has one. An empty level follows the occupied one below it. */
  public Transform transform(Histogram histogram) {
    Target goal = target(histogram.levels());
    int[] occupied = histogram.occupied();
    double[] values = outputs(Arrays.stream(occupied).mapToLong(histogram::count).toArray(), goal);
    return Transform.tabulate(
        histogram.levels(),
        goal.levels(),
        k -> {
          int found = Arrays.binarySearch(occupied, k);
          return Rounding.nearest(
              values[found >= 0 ? found : Math.max(0, -found - 2)] * (goal.levels() - 1));
        });
  }

  /** The table from a real-valued image's distinct values, in a mode that has one. */
  public RealTransform transform(RealHistogram histogram) {
    return RealTransform.of(histogram.values(), outputs(histogram.counts(), realTarget()));
  }

  @Override
  public GrayImage apply(GrayImage image) {
    return mode.isTable()
        ? transform(Histogram.of(image)).apply(image)
        : byRank(image, everyPixel(image.size()));
  }

  @Override
  public GrayImage apply(GrayImage image, Mask mask) {
    Require.same("the size of the mask", mask.size(), image.size());
    if (mask.isEmpty()) {
      return image.withLevels(target(image.levels()).levels());
    }
    return mask.select(
        mode.isTable()
            ? transform(Histogram.of(image, mask)).apply(image)
            : byRank(
                image,
                Arrays.stream(everyPixel(image.size()))
                    .filter(i -> mask.contains(i / image.columns(), i % image.columns()))
                    .toArray()),
        image);
  }

  /** Modifies a real-valued image, whose levels are its distinct values. */
  public RealImage apply(RealImage image) {
    RealHistogram histogram = RealHistogram.of(image);
    if (mode.isTable()) {
      return transform(histogram).apply(image);
    }
    Size size = image.size();
    double[] distinct = histogram.values();
    Target goal = realTarget();
    int[] levels = image.values().mapToInt(value -> Arrays.binarySearch(distinct, value)).toArray();
    int[] index = new int[size.area()];
    // Sums of up to eight values fit an int in steps of 2^−27.
    order(
            size,
            everyPixel(size),
            pixel -> levels[pixel],
            (r, c) -> (int) Math.round(image.get(r, c) * (1 << 27)))
        .cut(
            runs(goal, size.area()),
            (pixel, j) -> {
              index[pixel] = j;
            });
    return RealImage.generate(size, (r, c) -> goal.value(index[size.index(r, c)]));
  }

  /** A {@link Decision}, an {@link Interpolation} or a {@link Rank}, according to the mode. */
  @Override
  public Explanation explain(GrayImage image, int row, int column) {
    int level = image.get(row, column);
    Target goal = target(image.levels());
    if (!mode.isTable()) {
      PixelOrder order =
          order(image.size(), everyPixel(image.size()), pixel -> Raw.get(image, pixel), image::get);
      long rank = order.before(image.size().index(row, column)) + 1L;
      long[] runs = runs(goal, order.count());
      int j = 0;
      long first = 1;
      for (; first + runs[j] <= rank; j++) {
        first += runs[j];
      }
      return new Rank(mode, level, rank, order.count(), first, first + runs[j] - 1, goal.level(j));
    }
    Histogram histogram = Histogram.of(image);
    if (mode == Mode.INTERPOLATED) {
      double share = histogram.cumulativeProbability(level);
      int above =
          IntStream.range(0, goal.count())
              .filter(j -> goal.cumulativeShare(j) >= share)
              .findFirst()
              .orElseThrow();
      int below = Math.max(0, above - 1);
      double exact = interpolate(goal, above, share) * (goal.levels() - 1);
      return new Interpolation(
          level,
          share,
          goal.level(below),
          goal.cumulativeShare(below),
          goal.level(above),
          goal.cumulativeShare(above),
          exact,
          Rounding.nearest(exact));
    }
    return trace(histogram).stream()
        .filter(decision -> decision.level() == level)
        .findFirst()
        .orElseThrow();
  }

  /** The output for each input level with these counts, as a fraction of full scale. */
  private double[] outputs(long[] counts, Target goal) {
    if (!mode.isTable()) {
      throw new IllegalArgumentException(
          "the " + mode + " mode splits levels, so it has no transform; use apply");
    }
    long total = Arrays.stream(counts).sum();
    double[] values = new double[counts.length];
    Filling filling = new Filling(mode, goal, total);
    long sum = 0;
    int j = 0;
    for (int i = 0; i < counts.length; i++) {
      Stop.ifAsked();
      if (mode == Mode.INTERPOLATED) {
        sum += counts[i];
        while (goal.cumulativeShare(j) < (double) sum / total) {
          j++;
        }
        values[i] = interpolate(goal, j, (double) sum / total);
      } else {
        values[i] = goal.value(filling.place(i, counts[i]).index());
      }
    }
    return values;
  }

  /** Where a share falls on the line from output level j − 1 to j. */
  private static double interpolate(Target goal, int j, double share) {
    if (j == 0) {
      return goal.value(0);
    }
    double missing =
        (goal.cumulativeShare(j) - share) / (goal.cumulativeShare(j) - goal.cumulativeShare(j - 1));
    return goal.value(j) - missing * (goal.value(j) - goal.value(j - 1));
  }

  private GrayImage byRank(GrayImage image, int[] pixels) {
    Size size = image.size();
    Target goal = target(image.levels());
    int[] levels = IntStream.range(0, goal.count()).map(goal::level).toArray();
    GrayImage result = Raw.blank(image, goal.levels());
    order(size, pixels, pixel -> Raw.get(image, pixel), image::get)
        .cut(runs(goal, pixels.length), (pixel, j) -> Raw.set(result, pixel, levels[j]));
    return result;
  }

  private PixelOrder order(
      Size size, int[] pixels, IntUnaryOperator levelOf, IntBinaryOperator brightness) {
    return mode == Mode.EXACT
        ? PixelOrder.bySurroundings(size, pixels, levelOf, brightness)
        : PixelOrder.byNoise(pixels, levelOf, seed);
  }

  /** How many pixels each output level gets. Greedy, one pixel at a time, stops at ceil(t(j)). */
  private long[] runs(Target goal, long total) {
    if (mode == Mode.EXACT) {
      return goal.runs(total);
    }
    long[] runs = new long[goal.count()];
    long left = total;
    for (int j = 0; j < runs.length; j++) {
      runs[j] = Math.min(left, goal.ceiling(total, j));
      left -= runs[j];
    }
    return runs;
  }

  private Target realTarget() {
    return target(flatLevels == 0 ? 256 : flatLevels);
  }

  private static int[] everyPixel(Size size) {
    return IntStream.range(0, size.area()).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matching that
        && Objects.equals(target, that.target)
        && flatLevels == that.flatLevels
        && mode == that.mode
        && seed == that.seed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(target, flatLevels, mode, seed);
  }

  @Override
  public String toString() {
    return (target == null ? "flatten (" : "match (") + mode + ")";
  }
}
