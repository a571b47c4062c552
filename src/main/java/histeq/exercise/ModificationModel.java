package histeq.exercise;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The modification assignment on plain arrays and maps, done right or with some known mistakes. */
record ModificationModel(Set<Mistake> made) {

  static DoubleStream pixels(double[][] image) {
    return Arrays.stream(image).flatMapToDouble(Arrays::stream);
  }

  static NavigableMap<Double, Double> counts(double[][] image) {
    NavigableMap<Double, Double> counts = new TreeMap<>();
    pixels(image).forEach(value -> counts.merge(value, 1.0, Double::sum));
    return counts;
  }

  NavigableMap<Double, Double> histogram(double[][] image, boolean normalized) {
    NavigableMap<Double, Double> histogram = counts(image);
    if ((normalized && !made.contains(Mistake.NEVER_NORMALIZES))
        || made.contains(Mistake.ALWAYS_NORMALIZES)) {
      long total =
          made.contains(Mistake.DIVIDES_BY_DISTINCT) ? histogram.size() : pixels(image).count();
      histogram.replaceAll(
          (value, count) ->
              made.contains(Mistake.WHOLE_SHARES) ? Math.floor(count / total) : count / total);
    }
    return histogram;
  }

  double[][] apply(double[][] image, NavigableMap<Double, Double> transform) {
    DoubleUnaryOperator lookUp = value -> transform.getOrDefault(value, value);
    DoubleUnaryOperator oneAfterAnother =
        value ->
            transform.keySet().stream()
                .reduce(value, (now, key) -> now.equals(key) ? lookUp.applyAsDouble(key) : now);
    return Arrays.stream(image)
        .map(
            row ->
                Arrays.stream(row)
                    .map(made.contains(Mistake.CHAINS) ? oneAfterAnother : lookUp)
                    .toArray())
        .toArray(double[][]::new);
  }

  double[][] modify(double[][] image, NavigableMap<Double, Double> target, boolean greedy) {
    boolean takesGreedily =
        greedy != made.contains(Mistake.OTHER_RULE) || made.contains(Mistake.IGNORES_MODE);
    double total = (double) pixels(image).count();
    Deque<Map.Entry<Double, Double>> outputs = new ArrayDeque<>(target.entrySet());
    NavigableMap<Double, Double> transform = new TreeMap<>();
    double lacking = total * outputs.element().getValue();
    boolean empty = true;
    for (Map.Entry<Double, Double> input : counts(image).entrySet()) {
      while (outputs.size() > 1
          && (!empty || made.contains(Mistake.SKIPS_OUTPUTS))
          && !takes(takesGreedily, lacking, input.getValue())) {
        outputs.remove();
        lacking =
            (made.contains(Mistake.CUMULATIVE_TARGET) ? lacking : 0)
                + total * outputs.element().getValue();
        empty = true;
      }
      transform.put(input.getKey(), outputs.element().getKey());
      lacking -= input.getValue();
      empty = false;
    }
    return new ModificationModel(Set.of()).apply(image, transform);
  }

  private boolean takes(boolean greedy, double lacking, double count) {
    if (made.contains(Mistake.STRICT)) {
      return greedy ? lacking >= 0 : lacking > count / 2;
    }
    return greedy ? lacking > 0 : lacking >= count / 2;
  }

  NavigableMap<Double, Double> flat(int levels) {
    NavigableMap<Double, Double> target = new TreeMap<>();
    IntStream.range(0, levels)
        .forEach(
            j ->
                target.put(
                    j / (made.contains(Mistake.SHORT_OF_WHITE) ? levels : levels - 1.0),
                    1.0 / levels));
    return target;
  }
}
