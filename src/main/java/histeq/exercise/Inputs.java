package histeq.exercise;

import histeq.histogram.Histogram;
import histeq.io.Examples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Inputs that several exercises share. They are seeded, and run from small to large. */
final class Inputs {
  private Inputs() {}

  static List<Histogram> histograms() {
    List<Histogram> histograms =
        new ArrayList<>(
            List.of(
                Histogram.ofCounts(2, 3, 1, 4),
                Histogram.ofCounts(1, 1, 1, 1),
                Histogram.ofCounts(0, 5, 0, 2),
                Histogram.ofCounts(9, 1, 0, 0, 4),
                Histogram.of(Examples.book())));
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      long[] counts = random.longs(3 + i / 2, 0, 40).toArray();
      counts[1]++;
      histograms.add(Histogram.ofCounts(counts));
    }
    return histograms;
  }

  static String counts(Histogram histogram) {
    return "counts = " + Values.show(histogram);
  }

  /** Every pair of one from each list. */
  static <A, B, P> List<P> pairs(List<A> firsts, List<B> seconds, BiFunction<A, B, P> pair) {
    return firsts.stream()
        .flatMap(first -> seconds.stream().map(second -> pair.apply(first, second)))
        .toList();
  }

  /** The values of a function at 0 to {@code length} − 1. */
  static long[] table(int length, IntToLongFunction function) {
    return IntStream.range(0, length).mapToLong(function).toArray();
  }
}
