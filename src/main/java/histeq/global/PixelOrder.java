package histeq.global;

import histeq.image.Padding;
import histeq.image.Pixel;
import histeq.image.Size;
import histeq.internal.Cores;
import histeq.internal.Stop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A strict order of an image's pixels: by level, then by some tie-breakers, and last by position. A
 * pixel is its index in reading order.
 */
final class PixelOrder {
  /** The squared distances of the rings that grow 1 pixel into 5, 9, 13, 21 and 25. */
  private static final List<Integer> RINGS = List.of(1, 2, 4, 5, 8);

  private final List<IntUnaryOperator> keys;
  private final int[] pixels;

  /** Receives a pixel and its run. It is called from several threads, once for each pixel. */
  interface Placed {
    void accept(int pixel, int run);
  }

  private PixelOrder(IntUnaryOperator level, Stream<IntUnaryOperator> tieBreakers, int[] pixels) {
    this.keys = Stream.concat(Stream.of(level), tieBreakers).toList();
    this.pixels = pixels;
  }

  /**
   * Noise within half the smallest gap between levels never takes a pixel past another level. So
   * ordering by level plus noise is ordering by level, and then by noise.
   */
  static PixelOrder byNoise(int[] pixels, IntUnaryOperator level, long seed) {
    // This generator steps its seed by a constant, so it can start at any pixel's turn.
    IntUnaryOperator noise =
        pixel -> new SplittableRandom(seed + 0x9e3779b97f4a7c15L * pixel).nextInt();
    return new PixelOrder(level, Stream.of(noise), pixels);
  }

  /**
   * By the sums over growing neighbourhoods (Coltuc, Bolon and Chassery, 2006), with the edge
   * pixels repeated beyond the image. When the smaller sums tie, only the new ring can differ.
   */
  static PixelOrder bySurroundings(
      Size size, int[] pixels, IntUnaryOperator level, IntBinaryOperator brightness) {
    return new PixelOrder(
        level, RINGS.stream().map(ring -> ringSum(size, brightness, ring)), pixels);
  }

  private static IntUnaryOperator ringSum(Size size, IntBinaryOperator brightness, int ring) {
    Pixel[] offsets =
        IntStream.range(0, 25)
            .mapToObj(i -> new Pixel(i / 5 - 2, i % 5 - 2))
            .filter(d -> d.row() * d.row() + d.column() * d.column() == ring)
            .toArray(Pixel[]::new);
    return pixel -> {
      int row = pixel / size.columns();
      int column = pixel % size.columns();
      int sum = 0;
      for (Pixel d : offsets) {
        sum +=
            brightness.applyAsInt(
                Padding.REPLICATE.source(row + d.row(), size.rows()),
                Padding.REPLICATE.source(column + d.column(), size.columns()));
      }
      return sum;
    };
  }

  int count() {
    return pixels.length;
  }

  /** How many pixels come before this one, found by comparing it with each. */
  int before(int pixel) {
    Comparator<Integer> order =
        keys.stream()
            .map(key -> Comparator.<Integer>comparingInt(key::applyAsInt))
            .reduce(Comparator::thenComparing)
            .orElseThrow()
            .thenComparing(Comparator.naturalOrder());
    return (int) Arrays.stream(pixels).filter(other -> order.compare(other, pixel) < 0).count();
  }

  /**
   * Cuts the order into runs of these lengths, and tells each pixel its run.
   *
   * <p>The tricks: the levels are sorted by counting, and then each on a core of its own. A key and
   * a pixel share one long, so a primitive sort does the work. The next key is worked out only for
   * pixels that are still tied and that a cut runs through.
   */
  void cut(long[] runs, Placed placed) {
    long[] ends = runs.clone();
    Arrays.parallelPrefix(ends, Long::sum);
    IntUnaryOperator level = keys.get(0);
    int[] next = new int[Arrays.stream(pixels).map(level).max().orElse(0) + 2];
    Arrays.stream(pixels).forEach(pixel -> next[level.applyAsInt(pixel) + 1]++);
    Arrays.parallelPrefix(next, Integer::sum);
    int[] starts = next.clone();
    int[] byLevel = new int[pixels.length];
    Arrays.stream(pixels).forEach(pixel -> byLevel[next[level.applyAsInt(pixel)]++] = pixel);
    Cores.each(
        starts.length - 1,
        k -> {
          long[] entries =
              Arrays.stream(byLevel, starts[k], starts[k + 1]).asLongStream().toArray();
          sort(entries, 0, entries.length, 1, place -> runOf(ends, (long) starts[k] + place));
          for (int i = 0, run = runOf(ends, starts[k]); i < entries.length; i++) {
            while (ends[run] <= starts[k] + i) {
              run++;
            }
            placed.accept((int) entries[i], run);
          }
        });
  }

  /** The first run that ends after this place, or an empty one just before it. */
  private static int runOf(long[] ends, long place) {
    int found = Arrays.binarySearch(ends, place);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private void sort(long[] entries, int from, int to, int depth, IntUnaryOperator runAt) {
    if (to - from < 2
        || depth == keys.size()
        || runAt.applyAsInt(from) == runAt.applyAsInt(to - 1)) {
      return;
    }
    Stop.ifAsked();
    IntUnaryOperator key = keys.get(depth);
    for (int i = from; i < to; i++) {
      int pixel = (int) entries[i];
      entries[i] = ((long) key.applyAsInt(pixel) << 32) | pixel;
    }
    Arrays.sort(entries, from, to);
    for (int start = from; start < to; ) {
      int end = start + 1;
      while (end < to && entries[end] >> 32 == entries[start] >> 32) {
        end++;
      }
      sort(entries, start, end, depth + 1, runAt);
      start = end;
    }
  }
}
