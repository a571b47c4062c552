package histeq.benchmark;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Two calls that take turns in one JVM, so that a machine whose speed drifts slows both alike, and
 * neither finds the caches as it left them.
 */
record Race(Supplier<?> first, Supplier<?> second) {
  private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "3"));
  private static final int LEAST_ROUNDS = 5;

  /** Each side's milliseconds for one call. */
  private record Round(double first, double second) {
    double ratio() {
      return first / second;
    }
  }

  /** Each side's median time, then the median of the rounds' ratios, with its quartiles. */
  String run() {
    rounds(1); // to warm up, for as long as it then measures
    List<Round> rounds = rounds(LEAST_ROUNDS);
    return String.format(
        Locale.ROOT,
        "%9.2f %9.2f %6.2f (%.2f to %.2f)",
        quartile(rounds, Round::first, 2),
        quartile(rounds, Round::second, 2),
        quartile(rounds, Round::ratio, 2),
        quartile(rounds, Round::ratio, 1),
        quartile(rounds, Round::ratio, 3));
  }

  private List<Round> rounds(int least) {
    List<Round> rounds = new ArrayList<>();
    long start = System.nanoTime();
    while (rounds.size() < least || System.nanoTime() - start < SECONDS * 1e9) {
      rounds.add(new Round(millis(first), millis(second)));
    }
    return rounds;
  }

  private static double millis(Supplier<?> call) {
    long start = System.nanoTime();
    Reference.reachabilityFence(call.get());
    return (System.nanoTime() - start) / 1e6;
  }

  private static double quartile(List<Round> rounds, ToDoubleFunction<Round> value, int which) {
    double[] sorted = rounds.stream().mapToDouble(value).sorted().toArray();
    return sorted[which * sorted.length / 4];
  }
}
